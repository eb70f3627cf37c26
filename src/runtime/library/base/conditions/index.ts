import type { Definition } from '../../../eval';

export const conditions: Definition[] = [];
