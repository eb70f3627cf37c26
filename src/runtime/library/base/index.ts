import type { Definition } from '../../eval/native';
import { discreet } from '../support/discretion';
import { algebra } from './algebra/functions';
import { arrays } from './arrays';
import { attributes } from './attributes';
import { conditions } from './conditions';
import { dataFrames } from './data-frames';
import { dates } from './dates';
import { debugging } from './debugging';
import { environments } from './environments';
import { factors } from './factors';
import { functionals } from './functionals';
import { io } from './io';
import { language } from './language';
import { namespaces } from './namespaces';
import { operators } from './operators';
import { printing } from './printing';
import { withPurity } from './purity';
import { random } from './random';
import { regex } from './regex';
import { session } from './session';
import { subsetting } from './subsetting';
import { syntax } from './syntax';
import { text } from './text';
import { types } from './types';
import { vectors } from './vectors';

export const base: Definition[] = [
  ...discreet(algebra),
  ...discreet(arrays),
  ...attributes,
  ...conditions,
  ...dataFrames,
  ...discreet(dates),
  ...debugging,
  ...environments,
  ...discreet(factors),
  ...functionals,
  ...io,
  ...language,
  ...namespaces,
  ...discreet(operators),
  ...discreet(printing),
  ...discreet(random),
  ...discreet(regex),
  ...session,
  ...subsetting,
  ...syntax,
  ...discreet(text),
  ...types,
  ...discreet(vectors),
].map(withPurity);
