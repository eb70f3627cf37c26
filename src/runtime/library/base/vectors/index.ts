import type { Definition } from '../../../eval/native';
import { binning } from './binning';
import { duplicates } from './duplicates';
import { extremes } from './extremes';
import { choosing } from './ifelse';
import { matching } from './matching';
import { ordering } from './ordering';
import { prettyBreaks } from './pretty';
import { ranking } from './ranking';
import { repetition } from './repetition';
import { runs } from './runs';
import { sequences } from './sequences';
import { totals } from './totals';
import { truth } from './truth';

export const vectors: Definition[] = [
  ...binning,
  ...choosing,
  ...duplicates,
  ...extremes,
  ...matching,
  ...ordering,
  ...prettyBreaks,
  ...ranking,
  ...repetition,
  ...runs,
  ...sequences,
  ...totals,
  ...truth,
];
