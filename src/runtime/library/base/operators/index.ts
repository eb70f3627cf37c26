import type { Definition } from '../../../eval';

export const operators: Definition[] = [];
