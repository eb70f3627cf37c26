import type { Definition } from '../../../eval';
import { templates } from './templates';

export const glue: Definition[] = templates;
