import type { Definition } from '../../../eval';
import { arithmeticOperators } from './arithmetic';
import { colon } from './colon';
import { comparisonOperators } from './comparison';
import { complexParts } from './complex-parts';
import { cumulative } from './cumulative';
import { logicalOperators } from './logic';
import { maths } from './maths';
import { rounding } from './rounding';

export const operators: Definition[] = [
  ...arithmeticOperators,
  ...colon,
  ...comparisonOperators,
  ...complexParts,
  ...cumulative,
  ...logicalOperators,
  ...maths,
  ...rounding,
];
