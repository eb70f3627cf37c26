import type { Definition } from '../../../eval';

export const dates: Definition[] = [];
