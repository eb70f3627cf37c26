import type { Definition } from '../../eval/native';

export const tools: Definition[] = [];
