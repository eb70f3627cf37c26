import type { Definition } from '../../../eval/native';
import { algebra } from './algebra/functions';
import { binding } from './binding';
import { construction } from './construction';
import { margins } from './margins';
import { products } from './products';
import { slices } from './slices';
import { transposition } from './transposition';

export const arrays: Definition[] = [
  ...algebra,
  ...binding,
  ...construction,
  ...margins,
  ...products,
  ...slices,
  ...transposition,
];
