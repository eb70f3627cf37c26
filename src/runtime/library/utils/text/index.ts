import type { Definition } from '../../../eval';
import { urls } from './urls';

export const text: Definition[] = [...urls];
