import type { Definition } from '../../../eval';
import { attributeAccess } from './access';
import { classes } from './classes';
import { dimensions } from './dimensions';
import { rowNames } from './row-names';

export const attributes: Definition[] = [...attributeAccess, ...classes, ...dimensions, ...rowNames];
