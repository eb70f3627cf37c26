import type { Definition } from '../../../eval';

export const session: Definition[] = [];
