import type { Definition } from '../../../eval/native';
import { coding } from './codes';
import { counting } from './counts';
import { splitting } from './split';

export const factors: Definition[] = [...coding, ...counting, ...splitting];
