// A long vector of rscope's, taken apart so that R reads its elements straight into place. See `onColumn()`.
import { isNumeric, type RString, type RValue, strings, type StringVector } from '../../values';
import { attributeList } from './attribute-lists';
import type { Part } from './channel';
import type { Fields } from './steps';

export interface ColumnParts {
  readonly fields: Fields & { readonly texts?: StringVector };
  /** For strings, the position of each among `texts`. */
  readonly elements: Part;
}

/** Past this many, looking for a string costs more than sending it again. */
const MOST_TEXTS = 2 ** 16;

function positionsAmong(texts: RString[], elements: readonly RString[]): Int32Array | null {
  const known = new Map<RString, number>();
  const positions = new Int32Array(elements.length);
  for (let i = 0; i < elements.length; i++) {
    const text = elements[i];
    let position = known.get(text);
    if (position === undefined) known.set(text, (position = texts.push(text)));
    if (position > MOST_TEXTS) return null;
    positions[i] = position;
  }
  return positions;
}

/** Null for what is better serialized, such as `1:n`. */
export function columnParts(value: RValue): ColumnParts | null {
  const fields = { type: value.type, attributes: attributeList(value.attributes), isS4: value.isS4 };
  // Its store would not tell, since a view may have filled that in, and a replay must send as many bytes.
  if (value.type === 'integer' && value.start !== 0) return null;
  if (isNumeric(value)) return { fields, elements: value.data };
  if (value.type !== 'character') return null;
  const texts: RString[] = [];
  const elements = positionsAmong(texts, value.data);
  return elements === null ? null : { fields: { ...fields, texts: strings(texts) }, elements };
}
