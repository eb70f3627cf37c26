import { isNumeric, isVector, NULL, type RString, type RValue, share } from '../../../values';
import { kindOf, LOGICAL } from '../../scalar-operations/kinds';

const NO_NUMBERS = new Float64Array(0);
const NO_TEXTS: readonly RString[] = [];
/** A longer compact sequence is not worth expanding. */
const MOST_EXPANDED = 1e7;

/** A vector as unboxed code reads it. Whatever takes more than a look at an element seems to have none. */
export class View {
  vector: RValue = NULL;
  /** What `length()` gives, or -1 if that might call a method. */
  size = -1;
  store: Float64Array | Int32Array = NO_NUMBERS;
  /** How many numbers there are in `store`, and of what kind. */
  length = 0;
  kind = LOGICAL;
  /** Zero unless it is a matrix of numbers. */
  rows = 0;
  columns = 0;
  texts = NO_TEXTS;
  /** Whether the numbers may be changed in place. */
  isOwned = false;

  show(vector: RValue | undefined): void {
    this.clear();
    if (vector === undefined || vector.isObject || !(isVector(vector) || vector === NULL)) return;
    this.vector = vector;
    this.size = vector.length;
    const { attributes } = vector;
    if (attributes !== null && attributes.plainRowCount === 0) return;
    if (vector.type === 'character') this.texts = vector.store;
    if (!isNumeric(vector) || (vector.store === null && vector.length > MOST_EXPANDED)) return;
    this.store = vector.store ?? vector.data;
    this.length = vector.length;
    this.kind = kindOf(vector);
    if (attributes === null) return;
    this.rows = attributes.plainRowCount;
    this.columns = (attributes.dim as Int32Array)[1];
  }

  /** The vector, for a loop to go through. An assignment must then make a copy. */
  lend(): RValue {
    this.isOwned = false;
    return share(this.vector);
  }

  clear(): void {
    this.vector = NULL;
    this.size = -1;
    this.store = NO_NUMBERS;
    this.length = this.rows = this.columns = 0;
    this.texts = NO_TEXTS;
    this.isOwned = false;
  }
}
