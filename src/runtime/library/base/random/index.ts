import type { Definition } from '../../../eval/native';
import { sampling } from './sampling';
import { seeding } from './seeding';

export const random: Definition[] = [...sampling, ...seeding];
