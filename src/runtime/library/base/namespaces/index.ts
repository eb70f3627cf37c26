import type { Definition } from '../../../eval/native';
import { databases } from './databases';
import { qualifiedNames } from './qualified-names';
import { registry } from './registry';

export const namespaces: Definition[] = [...databases, ...qualifiedNames, ...registry];
