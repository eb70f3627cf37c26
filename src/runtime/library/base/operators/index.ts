import type { Definition } from '../../../eval/native';
import { arithmeticOperators } from './arithmetic';
import { bits } from './bits';
import { colon } from './colon';
import { comparisonOperators } from './comparison';
import { complexParts } from './complex-parts';
import { cumulative } from './cumulative';
import { gammaFunctions } from './gamma';
import { logicalOperators } from './logic';
import { maths } from './maths';
import { rounding } from './rounding';

export const operators: Definition[] = [
  ...arithmeticOperators,
  ...bits,
  ...colon,
  ...comparisonOperators,
  ...complexParts,
  ...cumulative,
  ...gammaFunctions,
  ...logicalOperators,
  ...maths,
  ...rounding,
];
