import type { Definition } from '../../../eval';
import { binning } from './binning';
import { extremes } from './extremes';
import { matching } from './matching';
import { ordering } from './ordering';
import { prettyBreaks } from './pretty';
import { repetition } from './repetition';
import { sequences } from './sequences';
import { totals } from './totals';
import { truth } from './truth';

export const vectors: Definition[] = [
  ...binning,
  ...extremes,
  ...matching,
  ...ordering,
  ...prettyBreaks,
  ...repetition,
  ...sequences,
  ...totals,
  ...truth,
];
