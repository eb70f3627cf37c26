import type { Definition } from '../../../eval';
import { combinations } from './combinations';
import { hashTables } from './hash-tables';

export const vectors: Definition[] = [...combinations, ...hashTables];
