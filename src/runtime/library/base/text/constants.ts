import { constant, type Definition } from '../../../eval/native';
import { strings } from '../../../values';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

export const MONTH_NAMES: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');

export const textConstants: Definition[] = [
  constant('letters', () => strings(ALPHABET.split(''))),
  constant('LETTERS', () => strings(ALPHABET.toUpperCase().split(''))),
  constant('month.name', () => strings([...MONTH_NAMES])),
  constant('month.abb', () => strings(MONTH_NAMES.map((name) => name.slice(0, 3)))),
];
