import type { Definition } from '../../../eval/native';
import { callbacks } from './callbacks';
import { companion } from './companion';
import { environ } from './environ';
import { locale } from './locale';
import { memory } from './memory';
import { optionFunctions } from './options';
import { processFunctions } from './process';

export const session: Definition[] = [
  ...callbacks,
  ...companion,
  ...environ,
  ...locale,
  ...memory,
  ...optionFunctions,
  ...processFunctions,
];
