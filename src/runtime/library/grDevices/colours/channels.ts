// Reads colours. Every drawing call does, so this is not written in R.
import { asDoubles, asStrings } from '../../../coercion';
import { builtin, type Definition, type Interpreter, type Invocation } from '../../../eval/native';
import {
  type Environment,
  integers,
  namesOf,
  newIntegers,
  NULL,
  type RString,
  type RValue,
  strings,
} from '../../../values';
import type { Colour } from '../page/shapes';

export const TRANSPARENT: Colour = [255, 255, 255, 0];

const DEFAULT_PALETTE = ['black', '#DF536B', '#61D04F', '#2297E6', '#28E2E5', '#CD0BBC', '#F5C710', 'gray62'];

/** A session's palette, and the colours that have names. */
class Palette {
  colours: readonly RString[] = DEFAULT_PALETTE;
}

class KnownColours {
  readonly codesByName: ReadonlyMap<RString, RString>;

  constructor(r: Interpreter) {
    const table = r.get(r.get(r.namespaces, 'grDevices') as Environment, '.namedColours') ?? NULL;
    const codes = asStrings(table).data;
    this.codesByName = new Map(namesOf(table)?.map((name, i) => [name, codes[i]]));
  }
}

export class ColourReader {
  private readonly known: KnownColours;
  private readonly palette: Palette;

  /** Colour 0 is `background`. An error shows `call`. */
  constructor(
    private readonly r: Interpreter,
    private readonly background: RString,
    private readonly call: RValue,
  ) {
    this.known = r.cached(KnownColours);
    this.palette = r.state.part(Palette);
  }

  readAll(col: RValue): Colour[] {
    const flat = col.type === 'list' ? this.r.call('unlist', [col]) : col;
    const given: ArrayLike<RString | number> = flat.type === 'character' ? flat.data : asDoubles(flat).data;
    if (given.length === 1) return [this.read(given[0])];
    const seen = new Map<RString | number, Colour>();
    return Array.from(given, (colour) => {
      if (!seen.has(colour)) seen.set(colour, this.read(colour));
      return seen.get(colour) as Colour;
    });
  }

  private read(colour: RString | number): Colour {
    return typeof colour === 'number' ? this.fromIndex(Math.trunc(colour)) : this.fromText(colour);
  }

  private fromIndex(index: number): Colour {
    if (!Number.isFinite(index)) return TRANSPARENT;
    if (index < 0) this.r.fail(`numerical color values must be >= 0, found ${index}`, this.call);
    const palette = this.palette.colours;
    return this.fromText(index === 0 ? this.background : palette[(index - 1) % palette.length]);
  }

  private fromText(text: RString): Colour {
    if (text === null || text === 'NA' || text === 'transparent') return TRANSPARENT;
    if (text.startsWith('#')) return this.fromHex(text.slice(1));
    if (/^\d/.test(text)) return this.fromIndex(parseInt(text, 10));
    const code = this.known.codesByName.get(text.replaceAll(' ', '').toLowerCase());
    return this.fromHex(code ?? this.r.fail(`invalid color name '${text}'`, this.call));
  }

  private fromHex(code: string): Colour {
    const digits = code.length <= 4 ? code.replace(/./g, '$&$&') : code;
    if (digits.length !== 6 && digits.length !== 8) this.r.fail('invalid RGB specification', this.call);
    if (/[^0-9a-f]/i.test(digits)) this.r.fail("invalid hex digit in 'color' or 'lty'", this.call);
    const packed = parseInt(digits.padEnd(8, 'F'), 16);
    return [packed >>> 24, (packed >>> 16) & 255, (packed >>> 8) & 255, packed & 255];
  }
}

/** A matrix with the red, green, blue and alpha of each colour in a column. */
function channelMatrix(c: Invocation, col: RValue, call: RValue): RValue {
  const colours = new ColourReader(c.r, 'transparent', call).readAll(col);
  const channels = newIntegers(4 * colours.length);
  colours.forEach((colour, i) => channels.set(colour, 4 * i));
  return integers(channels).withAttr('dim', integers([4, colours.length]));
}

/** NULL restores the default. */
function storePalette(c: Invocation, colours: RValue): RValue {
  c.r.noteEffect('change the palette');
  c.r.state.part(Palette).colours = colours === NULL ? DEFAULT_PALETTE : asStrings(colours).data.slice();
  return NULL;
}

export const colourChannels: Definition[] = [
  builtin('.channels', 'col, call', channelMatrix),
  builtin('.storedPalette', '', (c) => strings(c.r.state.part(Palette).colours.slice())),
  builtin('.storePalette', 'colours', storePalette),
];
