import type { Definition } from '../../../eval';
import { optionFunctions } from './options';
import { processFunctions } from './process';

export const session: Definition[] = [...optionFunctions, ...processFunctions];
