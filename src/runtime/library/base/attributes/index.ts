import type { Definition } from '../../../eval/native';
import { attributeAccess } from './access';
import { classes } from './classes';
import { dimensions } from './dimensions';
import { rowNames } from './row-names';

export const attributes: Definition[] = [...attributeAccess, ...classes, ...dimensions, ...rowNames];
