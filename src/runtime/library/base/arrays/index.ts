import type { Definition } from '../../../eval';

export const arrays: Definition[] = [];
