import type { Definition } from '../../eval';
import { descriptive } from './descriptive';
import { random } from './random';

export const stats: Definition[] = [...descriptive, ...random];
