import type { Definition } from '../../../eval';

export const subsetting: Definition[] = [];
