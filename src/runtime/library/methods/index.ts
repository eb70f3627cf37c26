import type { Definition } from '../../eval/native';
import { classKernels } from './classes/kernels';
import { genericKernels } from './generics/kernels';
import { referenceKernels } from './reference-classes/objects';

export const methods: Definition[] = [...classKernels, ...genericKernels, ...referenceKernels];
