import type { Definition } from '../../../eval';

export const types: Definition[] = [];
