import type { Definition } from '../../../eval/native';
import { binding } from './binding';
import { construction } from './construction';
import { margins } from './margins';
import { products } from './products';
import { slices } from './slices';
import { transposition } from './transposition';

export const arrays: Definition[] = [
  ...binding,
  ...construction,
  ...margins,
  ...products,
  ...slices,
  ...transposition,
];
