import type { Definition } from '../../../eval/native';
import { collation } from './collation';
import { searching } from './searching';
import { wrapping } from './wrapping';

export const stringr: Definition[] = [...collation, ...searching, ...wrapping];
