import type { Definition } from '../../../eval/native';
import { raising } from './conditions/raising';
import { defusing } from './defusing';
import { bindings } from './environments/bindings';
import { frames } from './evaluation/frames';
import { masks } from './evaluation/masks';
import { deparsing } from './language/deparsing';

export const rlang: Definition[] = [...defusing, ...masks, ...frames, ...raising, ...bindings, ...deparsing];
