import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fold, nextToUnfold } from '../../src/extension/webviews/diagram/folding';
import { arrange } from '../../src/extension/webviews/diagram/layout';
import { summarizeLookup } from '../../src/extension/webviews/diagram/lookup-summary';

const environment = (id, parent, kind = 'call') => ({
  id,
  parent,
  kind,
  name: `e${id}`,
  bindings: [],
  bindingCount: 0,
});
const top = [environment(2, 1, 'global'), environment(1, 0, 'package'), environment(0, undefined, 'package')];
const calls = (count, parentOf) =>
  Array.from({ length: count }, (_, i) => environment(i + 3, parentOf(i + 3)));
const ofKind = (folding, kind) => folding.boxes.filter((box) => box.kind === kind);

test('folds hundreds of siblings into one box under their parent, and keeps the selected one out', () => {
  const folding = fold([...calls(500, () => 2), ...top], 400, new Set());
  const [hidden] = ofKind(folding, 'fold');
  expect(folding.boxes).toHaveLength(12);
  expect(hidden.members).toHaveLength(491);
  expect(folding.parentOf(hidden)).toBe(folding.boxOf(2));
  expect(folding.boxOf(400).kind).toBe('environment');
  expect(folding.boxOf(0)).toBe(folding.boxOf(1));
});

test('opening a fold brings out ten more', () => {
  const environments = [...calls(500, () => 2), ...top];
  const [hidden] = ofKind(fold(environments, 2, new Set()), 'fold');
  expect(ofKind(fold(environments, 2, new Set(nextToUnfold(hidden))), 'environment')).toHaveLength(20);
});

test('a long chain passes through its fold on the way to Global', () => {
  const folding = fold([...calls(500, (id) => id - 1), ...top], 502, new Set());
  const kinds = [];
  for (let box = folding.boxOf(502); box; box = folding.parentOf(box)) kinds.push(box.kind);
  expect(kinds).toEqual([...Array(10).fill('environment'), 'fold', 'environment', 'searchPath']);
});

test('parents in a cycle are drawn', () => {
  const folding = fold([environment(3, 4), environment(4, 3), ...top], 3, new Set());
  expect(folding.parentOf(folding.parentOf(folding.boxOf(3)))).toBe(folding.boxOf(3));
});

test('the layout keeps parents above children and boxes apart, wherever bindings point', () => {
  const boxes = fc.array(fc.record({ parent: fc.nat(), targets: fc.array(fc.nat(), { maxLength: 3 }) }), {
    minLength: 1,
  });
  const size = { width: 120, height: 60 };
  const check = (specs) => {
    const parents = specs.flatMap(({ parent }, i) => (i === 0 ? [] : { from: `${i}`, to: `${parent % i}` }));
    const pointers = specs.flatMap(({ targets }, i) =>
      targets.map((to) => ({ from: `${i}`, to: `${to % specs.length}`, row: 30 })),
    );
    const arrows = [...parents, ...pointers.filter(({ from, to }) => from !== to)];
    const { corners, routes } = arrange(new Map(specs.map((_, i) => [`${i}`, size])), arrows);
    for (const { from, to } of parents)
      expect(corners.get(to).y + size.height).toBeLessThan(corners.get(from).y);
    for (const a of corners.values()) {
      const touching = [...corners.values()].filter(
        (b) => Math.abs(a.x - b.x) < size.width && Math.abs(a.y - b.y) < size.height,
      );
      expect(touching).toEqual([a]);
    }
    expect(routes.flat().filter(({ x, y }) => !Number.isFinite(x + y))).toEqual([]);
  };
  fc.assert(fc.property(boxes, check), { seed: 1, numRuns: 50 });
});

test('a lookup is told in a line, however long its path', () => {
  const graph = { environments: [...calls(20, (id) => id - 1), ...top], frames: [] };
  const told = (searched, found) => summarizeLookup({ graph, lookup: { name: 'x', searched, found } });
  expect(told([4, 3], true)).toBe('x: e4 → found in e3');
  expect(told([3, 2, 1, 0], false)).toBe('x: e3 → e2 → search path → not found');
  expect(told([10, 9, 8, 7, 6, 5, 4, 3, 2], true)).toBe('x: e10 → e9 → 4 more → e4 → e3 → found in e2');
});
