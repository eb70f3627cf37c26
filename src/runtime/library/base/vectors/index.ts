import type { Definition } from '../../../eval';

export const vectors: Definition[] = [];
