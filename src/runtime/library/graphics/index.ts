import type { Definition } from '../../eval';
import { drawingKernels } from './canvas/kernels';

export const graphics: Definition[] = drawingKernels;
