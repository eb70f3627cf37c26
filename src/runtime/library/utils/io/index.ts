import type { Definition } from '../../../eval';
import { tableShape } from './table-shape';
import { typeConversion } from './type-convert';
import { rowWriting } from './write-rows';

export const io: Definition[] = [...tableShape, ...typeConversion, ...rowWriting];
