// The attributes of a function or a reference, which cross apart from it.
import { Attributes, list, type RValue, S4_MARK, TRUE } from '../../values';
import type { Received } from './steps';

export function attributeList(attributes: Attributes | null): RValue {
  const entries = attributes?.entries().filter(([name]) => name !== S4_MARK) ?? [];
  return list(
    entries.map(([, value]) => value),
    entries.map(([name]) => name),
  );
}

export function attributesFrom(step: Received): Attributes | null {
  return Attributes.from([
    ...step.part('attributes').entries,
    [S4_MARK, step.flag('isS4') ? TRUE : undefined],
  ]);
}
