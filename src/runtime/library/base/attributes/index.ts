import type { Definition } from '../../../eval';
import { generalAttributes } from './attributes';
import { classes } from './classes';
import { dimensions } from './dimensions';

export const attributes: Definition[] = [...classes, ...generalAttributes, ...dimensions];
