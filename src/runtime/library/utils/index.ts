import { debugging } from './debugging';
import { io } from './io';
import { printing } from './printing';
import { syntax } from './syntax';
import { text } from './text';
import { vectors } from './vectors';
import type { Definition } from '../../eval';

export const utils: Definition[] = [...debugging, ...io, ...printing, ...syntax, ...text, ...vectors];
