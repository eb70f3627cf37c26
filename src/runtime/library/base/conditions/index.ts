import type { Definition } from '../../../eval/native';
import { handlers } from './handlers';
import { restarts } from './restarts';
import { signalling } from './signalling';

export const conditions: Definition[] = [...handlers, ...restarts, ...signalling];
