import type { Definition } from '../../../eval/native';
import { deparsing } from './deparsing';
import { names } from './names';
import { parsing } from './parsing';
import { sourceReferences } from './source-references';

export const syntax: Definition[] = [...parsing, ...deparsing, ...names, ...sourceReferences];
