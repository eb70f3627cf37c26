import type { Definition } from '../../../eval';
import { generalAttributes } from './attributes';
import { classes } from './classes';
import { dimensions } from './dimensions';
import { rowNames } from './row-names';

export const attributes: Definition[] = [...classes, ...generalAttributes, ...dimensions, ...rowNames];
