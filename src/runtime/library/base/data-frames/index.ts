import type { Definition } from '../../../eval/native';
import { rowPairing } from './pair-rows';
import { shape } from './shape';
import { shortcuts } from './shortcuts';

export const dataFrames: Definition[] = [...rowPairing, ...shape, ...shortcuts];
