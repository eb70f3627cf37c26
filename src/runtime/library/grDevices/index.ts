import type { Definition } from '../../eval';
import { paletteStorage } from './colours/palette';
import { deviceKernels } from './devices/kernels';

export const grDevices: Definition[] = [...deviceKernels, ...paletteStorage];
