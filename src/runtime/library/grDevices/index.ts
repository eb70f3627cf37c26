import type { Definition } from '../../eval';
import { colourChannels } from './colours/channels';
import { paletteStorage } from './colours/palette';
import { contours } from './data/contours';
import { deviceKernels } from './devices/kernels';

export const grDevices: Definition[] = [...deviceKernels, ...colourChannels, ...paletteStorage, ...contours];
