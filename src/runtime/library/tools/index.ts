import type { Definition } from '../../eval';

export const tools: Definition[] = [];
