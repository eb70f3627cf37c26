import type { Definition } from '../../../eval';

export const environments: Definition[] = [];
