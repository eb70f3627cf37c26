// Chooses which environments get a box of their own, so that the diagram stays readable however many there are.
import type { GraphEnvironment } from '../../../debugger/link/custom';

/** How many environments are drawn at first, and how many more each time a fold is opened. */
const BOXES_AT_A_TIME = 10;

export interface Box {
  readonly key: string;
  /** A `fold` stands for the hidden environments under one box, and `searchPath` for the attached packages. */
  readonly kind: 'environment' | 'fold' | 'searchPath';
  readonly members: GraphEnvironment[];
}

export interface Folding {
  readonly boxes: readonly Box[];
  boxOf(environment: number | undefined): Box | undefined;
  parentOf(box: Box): Box | undefined;
}

type Environments = ReadonlyMap<number | undefined, GraphEnvironment>;

/** An environment and its ancestors. `parent.env<-` can make them a cycle. */
function chainFrom(id: number | undefined, byId: Environments): GraphEnvironment[] {
  const chain = new Set<GraphEnvironment>();
  for (let next = byId.get(id); next && !chain.has(next); next = byId.get(next.parent)) chain.add(next);
  return [...chain];
}

/** The environments that opening a fold brings out. */
export function nextToUnfold(fold: Box): number[] {
  return fold.members.slice(0, BOXES_AT_A_TIME).map(({ id }) => id);
}

/** Always draws Global and the `pinned`; then the chain from `focus`, and others in the order given, while there is room. */
export function fold(
  environments: readonly GraphEnvironment[],
  focus: number | undefined,
  pinned: ReadonlySet<number>,
): Folding {
  const byId: Environments = new Map(environments.map((environment) => [environment.id, environment]));
  const global = environments.find(({ kind }) => kind === 'global');
  const searchPath = new Set(chainFrom(global?.parent, byId).filter(({ id }) => id !== focus));
  const candidates = new Set(
    [...chainFrom(focus, byId), ...environments].filter((one) => !searchPath.has(one)),
  );
  const nearest = new Set([...candidates].slice(0, BOXES_AT_A_TIME));
  const isDrawn = (one: GraphEnvironment): boolean =>
    nearest.has(one) || one === global || pinned.has(one.id);

  const identify = (one: GraphEnvironment): Omit<Box, 'members'> => {
    if (searchPath.has(one)) return { key: 'search-path', kind: 'searchPath' };
    if (isDrawn(one)) return { key: `environment-${one.id}`, kind: 'environment' };
    const anchor = chainFrom(one.parent, byId).find(
      (ancestor) => isDrawn(ancestor) || searchPath.has(ancestor),
    );
    return { key: `fold-${anchor?.id}`, kind: 'fold' };
  };
  const boxes = new Map<string, Box>();
  const homes = new Map<number | undefined, Box>();
  for (const environment of [...candidates, ...searchPath]) {
    const identity = identify(environment);
    const box = boxes.get(identity.key) ?? { ...identity, members: [] };
    box.members.push(environment);
    boxes.set(box.key, box);
    homes.set(environment.id, box);
  }
  return {
    boxes: [...boxes.values()],
    boxOf: (id) => homes.get(id),
    parentOf: (box) =>
      box.members.map(({ parent }) => homes.get(parent)).find((home) => home && home !== box),
  };
}
