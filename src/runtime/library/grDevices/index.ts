import type { Definition } from '../../eval';

export const grDevices: Definition[] = [];
