import type { Definition } from '../../eval';

export const methods: Definition[] = [];
