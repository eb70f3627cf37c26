import type { Definition } from '../../eval';
import { descriptive } from './descriptive';

export const stats: Definition[] = [...descriptive];
