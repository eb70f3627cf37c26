import type { Definition } from '../../../eval';
import { variates } from './variates';

export const random: Definition[] = [...variates];
