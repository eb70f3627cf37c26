import { isListLike, isVector, type RValue } from '../../../runtime/values';
import type { Lineage } from '../lineage/lineage';

/** The changes that packages make in place, as data.table does. They are numbered as they come. */
export class Alterations {
  count = 0;
  private readonly versions = new WeakMap<RValue, { readonly number: number; readonly before: RValue }[]>();
  private readonly latest = new WeakMap<RValue, Lineage>();
  /** The latest change that each lineage knows of. */
  private readonly knowledge = new WeakMap<Lineage, Lineage>();

  /** Call it before the change. */
  note(value: RValue): void {
    if (!isVector(value)) return;
    this.versions.set(value, [
      ...(this.versions.get(value) ?? []),
      { number: this.count++, before: value.copy() },
    ]);
  }

  /** Gives the way to see a value and its columns as they were after `count` changes. */
  viewAt(count: number): (value: RValue) => RValue {
    const versionOf = (x: RValue): RValue =>
      this.versions.get(x)?.find(({ number }) => number >= count)?.before ?? x;
    return (value) => {
      const whole = versionOf(value);
      if (this.count === 0 || !isListLike(whole) || whole.data.every((part) => versionOf(part) === part))
        return whole;
      return whole.like(whole.data.map(versionOf)).withAttributes(whole.attributes);
    };
  }

  /** Every name for `value` now stands for what `lineage` made. */
  settle(value: RValue, lineage: Lineage): void {
    this.latest.set(value, lineage);
  }

  /** Notes that `lineage` is that of `value` as it is now. */
  noteCurrent(value: RValue, lineage: Lineage): void {
    const latest = this.count === 0 ? undefined : this.latest.get(value);
    if (latest !== undefined) this.knowledge.set(lineage, latest);
  }

  upToDate(value: RValue, lineage: Lineage): Lineage {
    const latest = this.count === 0 ? undefined : this.latest.get(value);
    return latest === undefined || this.knowledge.get(lineage) === latest ? lineage : latest;
  }
}
