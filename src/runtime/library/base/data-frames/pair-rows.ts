import { asIntegers } from '../../../coercion';
import { builtin, type Definition } from '../../../eval/native';
import { integers, namedList } from '../../../values';

/**
 * The one-based rows in the order of their groups. A Shell sort with Knuth's gaps, which is not stable,
 * leaves the rows of a group in the order in which R's `merge` shows them.
 */
function rowsByGroup(groups: Int32Array): Int32Array {
  const keys = groups.slice();
  const rows = keys.map((_group, i) => i + 1);
  let gap = 1;
  while (gap <= keys.length / 9) gap = 3 * gap + 1;
  for (; gap > 0; gap = Math.floor(gap / 3)) {
    for (let i = gap; i < keys.length; i++) {
      const key = keys[i];
      const row = rows[i];
      let j = i;
      for (; j >= gap && keys[j - gap] > key; j -= gap) {
        keys[j] = keys[j - gap];
        rows[j] = rows[j - gap];
      }
      keys[j] = key;
      rows[j] = row;
    }
  }
  return rows;
}

/** The rows of each group, indexed by its number. */
function membersOf(groups: Int32Array): number[][] {
  const members: number[][] = [[]];
  for (const row of rowsByGroup(groups)) (members[groups[row - 1]] ??= []).push(row);
  return members;
}

export const rowPairing: Definition[] = [
  // Every pair of an x row and a y row of the same group. Group 0 holds the rows that have no partner.
  builtin('.pairRows', 'xGroups, yGroups', (_c, xGroups, yGroups) => {
    const xMembers = membersOf(asIntegers(xGroups).data);
    const yMembers = membersOf(asIntegers(yGroups).data);
    const x: number[] = [];
    const y: number[] = [];
    for (let group = 1; group < xMembers.length; group++) {
      for (const xRow of xMembers[group]) {
        for (const yRow of yMembers[group]) {
          x.push(xRow);
          y.push(yRow);
        }
      }
    }
    return namedList({
      x: integers(x),
      y: integers(y),
      loneX: integers(xMembers[0]),
      loneY: integers(yMembers[0]),
    });
  }),
];
