import type { Definition } from '../../../eval/native';
import { concatenation } from './cat';
import { formatting } from './format';
import { cStyleFormatting } from './format-c';
import { numberMarks } from './number-marks';
import { print } from './print';

export const printing: Definition[] = [
  ...print,
  ...concatenation,
  ...formatting,
  ...cStyleFormatting,
  ...numberMarks,
];
