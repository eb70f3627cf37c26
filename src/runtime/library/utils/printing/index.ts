import type { Definition } from '../../../eval';
import { objectSize } from './object-size';

export const printing: Definition[] = [...objectSize];
