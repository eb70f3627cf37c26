import type { Definition } from '../../../eval';

export const io: Definition[] = [];
