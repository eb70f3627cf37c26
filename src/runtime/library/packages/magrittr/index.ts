import type { Definition } from '../../../eval/native';
import { pipes } from './pipes';

export const magrittr: Definition[] = pipes;
