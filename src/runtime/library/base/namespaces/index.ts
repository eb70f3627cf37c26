import type { Definition } from '../../../eval';
import { qualifiedNames } from './qualified-names';
import { registry } from './registry';

export const namespaces: Definition[] = [...qualifiedNames, ...registry];
