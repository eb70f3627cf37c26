import type { Definition } from '../../../eval';

export const language: Definition[] = [];
