import type { Definition } from '../../../eval';
import { combinations } from './combinations';

export const vectors: Definition[] = [...combinations];
