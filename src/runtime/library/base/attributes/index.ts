import type { Definition } from '../../../eval';

export const attributes: Definition[] = [];
