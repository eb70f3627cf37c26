import type { Definition } from '../../../eval';
import { sampling } from './sampling';
import { seeding } from './seeding';

export const random: Definition[] = [...sampling, ...seeding];
