import type { Definition } from '../../eval/native';
import { colourChannels } from './colours/channels';
import { contours } from './data/contours';
import { deviceKernels } from './devices/kernels';

export const grDevices: Definition[] = [...deviceKernels, ...colourChannels, ...contours];
