import type { Definition } from '../../../eval/native';
import { combining } from './combine';
import { construction } from './construction';
import { conversion } from './conversion';
import { identity } from './identical';
import { lengths } from './lengths';
import { missingValues } from './missing-values';
import { predicates } from './predicates';

export const types: Definition[] = [
  ...combining,
  ...construction,
  ...conversion,
  ...identity,
  ...lengths,
  ...missingValues,
  ...predicates,
];
