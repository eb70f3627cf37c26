import type { Definition } from '../../../eval';

export const random: Definition[] = [];
