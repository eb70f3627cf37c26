import type { Definition } from '../../../eval';

export const functionals: Definition[] = [];
