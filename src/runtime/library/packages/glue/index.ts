import type { Definition } from '../../../eval/native';
import { templates } from './templates';

export const glue: Definition[] = templates;
