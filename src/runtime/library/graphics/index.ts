import type { Definition } from '../../eval';

export const graphics: Definition[] = [];
