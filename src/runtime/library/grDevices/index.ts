import type { Definition } from '../../eval';
import { paletteStorage } from './colours/palette';
import { contours } from './data/contours';
import { deviceKernels } from './devices/kernels';

export const grDevices: Definition[] = [...deviceKernels, ...paletteStorage, ...contours];
