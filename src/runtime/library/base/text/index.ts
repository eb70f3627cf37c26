import type { Definition } from '../../../eval/native';
import { abbreviation } from './abbreviate';
import { translation } from './chartr';
import { textConstants } from './constants';
import { encodings } from './encodings';
import { pasting } from './paste';
import { prefixes } from './prefixes';
import { matchPositions } from './regex/positions';
import { matchedText } from './regex/regmatches';
import { approximateMatching } from './approximate';
import { conversion } from './iconv';
import { searching } from './regex/grep';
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
  ...searching,
  ...matchPositions,
  ...matchedText,
  ...approximateMatching,
  ...conversion,
  ...stringFormatting,
  ...substrings,
  ...transforms,
  ...translation,
  ...wrapping,
];
