import type { Definition } from '../../../eval';

export const text: Definition[] = [];
