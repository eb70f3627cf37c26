import type { Definition } from '../../../eval';

export const printing: Definition[] = [];
