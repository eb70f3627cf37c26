import type { Definition } from '../../eval';
import { covariance } from './descriptive/covariance';
import { distributions } from './distributions';
import { interpolation } from './interpolation/linear';
import { distances } from './multivariate/distances';
import { hierarchical } from './multivariate/hierarchical';
import { kMeans } from './multivariate/k-means';
import { numerics } from './numerics';
import { optimisation } from './optimisation/kernels';
import { variates } from './random/variates';
import { binning } from './smoothing/binning';
import { lowess } from './smoothing/lowess';
import { rankSums } from './tests/rank-sums';
import { filters } from './time-series/filters';
import { fourier } from './time-series/fourier';

export const stats: Definition[] = [
  ...binning,
  ...covariance,
  ...distances,
  ...distributions,
  ...filters,
  ...fourier,
  ...hierarchical,
  ...interpolation,
  ...kMeans,
  ...lowess,
  ...numerics,
  ...optimisation,
  ...rankSums,
  ...variates,
];
