import type { Definition } from '../../../eval/native';
import { coding } from './codes';
import { splitting } from './split';

export const factors: Definition[] = [...coding, ...splitting];
