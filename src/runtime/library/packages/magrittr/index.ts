import type { Definition } from '../../../eval';
import { pipes } from './pipes';

export const magrittr: Definition[] = pipes;
