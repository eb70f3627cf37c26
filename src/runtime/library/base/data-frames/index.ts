import type { Definition } from '../../../eval/native';
import { assembly } from './assembly';
import { rowPairing } from './pair-rows';
import { shape } from './shape';
import { shortcuts } from './shortcuts';

export const dataFrames: Definition[] = [...assembly, ...rowPairing, ...shape, ...shortcuts];
