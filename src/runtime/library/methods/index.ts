import type { Definition } from '../../eval';
import { classKernels } from './classes/kernels';
import { genericKernels } from './generics/kernels';

export const methods: Definition[] = [...classKernels, ...genericKernels];
