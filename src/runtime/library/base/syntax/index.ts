import type { Definition } from '../../../eval';

export const syntax: Definition[] = [];
