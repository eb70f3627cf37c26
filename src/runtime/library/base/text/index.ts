import type { Definition } from '../../../eval/native';
import { abbreviation } from './abbreviate';
import { approximateMatching } from './approximate';
import { translation } from './chartr';
import { textConstants } from './constants';
import { encodings } from './encodings';
import { conversion } from './iconv';
import { pasting } from './paste';
import { prefixes } from './prefixes';
import { stringFormatting } from './sprintf';
import { substrings } from './substrings';
import { transforms } from './transforms';
import { wrapping } from './wrap';

export const text: Definition[] = [
  ...abbreviation,
  ...textConstants,
  ...encodings,
  ...pasting,
  ...prefixes,

  ...approximateMatching,
  ...conversion,
  ...stringFormatting,
  ...substrings,
  ...transforms,
  ...translation,
  ...wrapping,
];
