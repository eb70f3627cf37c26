// The files that the build ships for bitmaps, so that a figure is the same on every machine, with or without fonts.

export const ENCODER_FILE = 'encoder.js';
export const RASTERIZER_FILE = 'resvg.wasm.br';

/** The first three have the measures of Helvetica, Times and Courier. */
export const FAMILIES = { sans: 'Arimo', serif: 'Tinos', mono: 'Cousine', math: 'Noto Sans Math' };

/** Sets of characters, as the inside of a RegExp's brackets. */
const WESTERN = String.raw`\x20-\x7e\xa0-\u017f\u2010-\u2027\u2030\u2032\u2033\u20ac\u2122\u2212`;
const OTHER_LATIN = String.raw`\u0192\u01a0\u01a1\u01af\u01b0\u0218-\u021b\u1ea0-\u1ef9`;
const ACCENTS_AND_SPACES = String.raw`\u0300-\u030c\u0332\u2002\u2003\u2009\u202f`;
const GREEK_AND_CYRILLIC = String.raw`\u0384-\u03d6\u0400-\u045f\u0490\u0491`;
const SCRIPTS = String.raw`\u2070\u2074-\u208e`;
const SYMBOLS = String.raw`\u2113\u2135\u2190-\u2195\u21d0-\u21d5\u2200-\u228b\u22a5\u22c0-\u22c5\u22ef\u25a0\u25b2\u25bc\u25cb\u25cf\u2605`;

/** What is kept of each family. The rasterizer takes a character that one lacks from another. */
export const CHARACTERS: Readonly<Record<keyof typeof FAMILIES, string>> = {
  sans: WESTERN + OTHER_LATIN + ACCENTS_AND_SPACES + GREEK_AND_CYRILLIC + SCRIPTS,
  serif: WESTERN,
  mono: WESTERN,
  math: SYMBOLS,
};
