// Reads past compiled code, for its constants. The first is the expression that was compiled.
import { NULL } from '../../../../values';
import { asValue, type Cell, cellsOf, type Item, joinCells, withAttributeCells } from './cells';
import { damaged, Tag } from './format';
import type { Input } from './input';

const CELL_TYPES: readonly Tag[] = [
  Tag.Call,
  Tag.Pairlist,
  Tag.CallWithAttributes,
  Tag.PairlistWithAttributes,
];

export class ByteCodeReader {
  /** Code that occurs several times is written once. */
  private readonly shared = new Map<number, Item>();

  constructor(
    private readonly input: Input,
    private readonly readItem: () => Item,
  ) {}

  read(): Item[] {
    this.input.integer(); // The number of shared pieces.
    return this.unit();
  }

  private unit(): Item[] {
    this.readItem(); // The instructions.
    const constants: Item[] = [];
    for (let i = 0, count = this.input.integer(); i < count; i++) {
      const type = this.input.integer() as Tag;
      constants.push(type === Tag.ByteCode ? (this.unit()[0] ?? NULL) : this.code(type));
    }
    return constants;
  }

  private code(type: Tag): Item {
    const { input } = this;
    if (type === Tag.SharedCodeReference) {
      const item = this.shared.get(input.integer());
      if (item === undefined) throw damaged('byte code refers to nothing');
      return item;
    }
    if (type !== Tag.SharedCodeDefinition)
      return CELL_TYPES.includes(type) ? this.chain(type) : this.readItem();
    const index = input.integer();
    const item = this.chain(input.integer());
    this.shared.set(index, item);
    return item;
  }

  private chain(type: Tag): Item {
    const hasAttributes = type === Tag.CallWithAttributes || type === Tag.PairlistWithAttributes;
    const attributes = hasAttributes ? cellsOf(this.readItem()) : [];
    const cells = [this.cell()];
    let next = this.input.integer() as Tag;
    for (; next === Tag.Pairlist; next = this.input.integer()) cells.push(this.cell());
    const isCall = type === Tag.Call || type === Tag.CallWithAttributes;
    const item = joinCells(isCall ? Tag.Call : Tag.Pairlist, cells.concat(cellsOf(this.code(next))));
    return withAttributeCells(item, 0, attributes);
  }

  private cell(): Cell {
    const tag = asValue(this.readItem());
    return { flags: 0, tag: tag.type === 'symbol' ? tag.name : '', item: this.code(this.input.integer()) };
  }
}
