import type { Definition } from '../../../eval/native';
import { binding } from './binding';
import { construction } from './construction';
import { diagonals } from './diagonals';
import { margins } from './margins';
import { products } from './products';
import { slices } from './slices';
import { spreading } from './spreading';
import { transposition } from './transposition';

export const arrays: Definition[] = [
  ...binding,
  ...construction,
  ...diagonals,
  ...margins,
  ...products,
  ...slices,
  ...spreading,
  ...transposition,
];
