import type { Definition } from '../../../eval';
import { conversions } from './conversions';

export const dates: Definition[] = [...conversions];
