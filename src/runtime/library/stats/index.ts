import type { Definition } from '../../eval/native';
import { covariance } from './descriptive/covariance';
import { quantiles } from './descriptive/quantiles';
import { quickQuantiles } from './descriptive/quick-quantiles';
import { distributions } from './distributions';
import { modelMatrix } from './formulas/model-matrix';
import { terms } from './formulas/terms';
import { interpolation } from './interpolation/linear';
import { leastSquaresFit } from './linear-models/least-squares';
import { distances } from './multivariate/distances';
import { hierarchical } from './multivariate/hierarchical';
import { kMeans } from './multivariate/k-means';
import { numerics } from './numerics';
import { optimisation } from './optimisation/kernels';
import { variates } from './random/variates';
import { discreet } from '../support/discretion';
import { binning } from './smoothing/binning';
import { lowess } from './smoothing/lowess';
import { rankSums } from './tests/rank-sums';
import { filters } from './time-series/filters';
import { fourier } from './time-series/fourier';

export const stats: Definition[] = [
  ...binning,
  ...discreet(covariance),
  ...distances,
  ...discreet(distributions),
  ...filters,
  ...fourier,
  ...hierarchical,
  ...interpolation,
  ...kMeans,
  ...leastSquaresFit,
  ...lowess,
  ...modelMatrix,
  ...numerics,
  ...optimisation,
  ...discreet(quantiles),
  ...discreet(quickQuantiles),
  ...rankSums,
  ...terms,
  ...discreet(variates),
];
