import { builtin, type Definition, primitive, type PrimitiveOptions } from '../../../eval/native';
import { dropDimensions } from './array-shape';
import { extractElement, extractField } from './extract-element';
import { extractSubset } from './extract-subset';
import { replaceElement, replaceField } from './replace-element';
import { replaceSubset } from './replace-subset';

const BRACKETS: PrimitiveOptions = { dispatch: 'first', isSpecial: true, isSyntax: true, emptyDots: true };
const DOLLAR: PrimitiveOptions = {
  dispatch: 'first',
  isSpecial: true,
  isSyntax: true,
  takesName: true,
  positional: true,
};

export const subsetting: Definition[] = [
  primitive('[', '...', extractSubset, BRACKETS),
  primitive('[[', '...', extractElement, BRACKETS),
  primitive('$', 'x, name', extractField, DOLLAR),
  primitive('[<-', '...', replaceSubset, BRACKETS),
  primitive('[[<-', '...', replaceElement, BRACKETS),
  primitive('$<-', 'x, name, value', replaceField, DOLLAR),
  primitive('.subset', '...', extractSubset, { emptyDots: true }),
  primitive('.subset2', '...', extractElement, { emptyDots: true }),
  builtin('drop', 'x', (_c, x) => dropDimensions(x)),
];
