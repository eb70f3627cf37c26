import type { Definition } from '../../../eval/native';
import { folding } from './folding';
import { mapping } from './mapping';
import { functionMatching } from './match-function';
import { simplification } from './simplification';
import { trials } from './trials';

export const functionals: Definition[] = [
  ...folding,
  ...functionMatching,
  ...mapping,
  ...simplification,
  ...trials,
];
