// Reads colours. Every drawing call does, so this is not written in R.
import { builtin, type Definition, type Invocation } from '../../../eval';
import {
  asDoubles,
  asStrings,
  integers,
  namesOf,
  newIntegers,
  RError,
  type RString,
  type RValue,
} from '../../../values';
import type { Colour } from '../devices/page';

const TRANSPARENT: Colour = [255, 255, 255, 0];

function fromHex(code: string): Colour {
  const digits = code.length <= 4 ? code.replace(/./g, '$&$&') : code;
  if (digits.length !== 6 && digits.length !== 8) throw new RError('invalid RGB specification');
  if (/[^0-9a-f]/i.test(digits)) throw new RError("invalid hex digit in 'color' or 'lty'");
  const byte = (at: number): number => parseInt(digits.slice(at, at + 2) || 'FF', 16);
  return [byte(0), byte(2), byte(4), byte(6)];
}

class ColourReader {
  private readonly known = new Map<RString | number, Colour>();

  constructor(
    private readonly namedCodes: RValue,
    private readonly palette: readonly RString[],
    private readonly background: RString,
  ) {}

  read(colour: RString | number): Colour {
    let channels = this.known.get(colour);
    channels ??= typeof colour === 'number' ? this.fromIndex(Math.trunc(colour)) : this.fromText(colour);
    this.known.set(colour, channels);
    return channels;
  }

  private fromIndex(index: number): Colour {
    if (!Number.isFinite(index)) return TRANSPARENT;
    if (index < 0) throw new RError(`numerical color values must be >= 0, found ${index}`);
    return this.read(index === 0 ? this.background : this.palette[(index - 1) % this.palette.length]);
  }

  private fromText(text: RString): Colour {
    if (text === null || text === 'NA' || text === 'transparent') return TRANSPARENT;
    if (text.startsWith('#')) return fromHex(text.slice(1));
    if (/^\d/.test(text)) return this.fromIndex(parseInt(text, 10));
    const position = namesOf(this.namedCodes)?.indexOf(text.replaceAll(' ', '').toLowerCase()) ?? -1;
    if (position < 0) throw new RError(`invalid color name '${text}'`);
    return fromHex(asStrings(this.namedCodes).at(position) ?? '');
  }
}

function readColours(c: Invocation, ...[col, namedCodes, palette, background, call]: RValue[]): RValue {
  const reader = new ColourReader(namedCodes, asStrings(palette).data, asStrings(background).at(0));
  try {
    const colours = col.type === 'character' ? col.data : asDoubles(col).data;
    const channels = newIntegers(4 * colours.length);
    for (let i = 0; i < colours.length; i++) channels.set(reader.read(colours[i]), 4 * i);
    return integers(channels).withAttr('dim', integers([4, colours.length]));
  } catch (error) {
    if (error instanceof RError) c.r.fail(error.message, call);
    throw error;
  }
}

export const colourChannels: Definition[] = [
  builtin('.readColours', 'col, namedCodes, palette, background, call', readColours),
];
