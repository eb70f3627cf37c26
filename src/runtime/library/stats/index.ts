import type { Definition } from '../../eval';
import { descriptive } from './descriptive';
import { distributions } from './distributions';
import { kMeans } from './multivariate/k-means';
import { numerics } from './numerics';
import { random } from './random';

export const stats: Definition[] = [...descriptive, ...distributions, ...kMeans, ...numerics, ...random];
