import type { Definition } from '../../eval/native';
import { drawingKernels } from './canvas/kernels';
import { parameterKernels } from './parameters/kernels';

export const graphics: Definition[] = [...drawingKernels, ...parameterKernels];
