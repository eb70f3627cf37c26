import type { Definition } from '../../../eval/native';
import { searching } from './grep';
import { matchPositions } from './positions';
import { matchedText } from './regmatches';
import { trimming } from './trimming';

export const regex: Definition[] = [...matchedText, ...matchPositions, ...searching, ...trimming];
