import type { Definition } from '../../../eval';
import { handlers } from './handlers';
import { restarts } from './restarts';
import { signalling } from './signalling';

export const conditions: Definition[] = [...handlers, ...restarts, ...signalling];
