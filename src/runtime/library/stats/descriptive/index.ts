import type { Definition } from '../../../eval';
import { covariance } from './covariance';

export const descriptive: Definition[] = [...covariance];
