import type { Definition } from '../../eval';

export const stats: Definition[] = [];
