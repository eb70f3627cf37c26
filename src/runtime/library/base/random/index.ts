import type { Definition } from '../../../eval/native';
import { largestColumns } from './largest-columns';
import { sampling } from './sampling';
import { seeding } from './seeding';

export const random: Definition[] = [...largestColumns, ...sampling, ...seeding];
