import type { Definition } from '../../../eval';
import { concatenation } from './cat';
import { print } from './print';

export const printing: Definition[] = [...print, ...concatenation];
