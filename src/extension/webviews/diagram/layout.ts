// Places the boxes with dagre, parents above their children, and routes the arrows between them.
import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel, type Point } from '@dagrejs/dagre';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Arrow {
  readonly from: string;
  readonly to: string;
  /** An arrow from a binding starts this far down the side of its box. One to a parent has no row. */
  readonly row?: number;
}

export interface Layout extends Size {
  /** The top left corner of each box. */
  readonly corners: ReadonlyMap<string, Point>;
  /** The points that each arrow passes through, in the order of the arrows. */
  readonly routes: readonly Point[][];
}

/** The distance between arrows that run along the side of a box, and how many get a lane of their own. */
const LANE = 6;
const LANES = 6;

/** The length of the straight run into an arrow's head. */
const APPROACH = 16;

/** Orders boxes by their number of ancestors. Giving dagre every arrow in this order keeps parents on top. */
function orderByDepth(keys: readonly string[], arrows: readonly Arrow[]): string[] {
  const parents = new Map(arrows.filter(({ row }) => row === undefined).map(({ from, to }) => [from, to]));
  const depth = (key: string): number => {
    const seen = new Set<string>();
    for (let next: string | undefined = key; next && !seen.has(next); next = parents.get(next))
      seen.add(next);
    return seen.size;
  };
  return keys.toSorted((a, b) => depth(a) - depth(b));
}

/** A box after layout: its centre and its size. */
type Placed = Point & Size;

/** The y of the top or bottom of a box, whichever faces `other`. */
const facingEdge = (box: Placed, other: Point): number =>
  box.y + (Math.sign(other.y - box.y) * box.height) / 2;

/** The point of a box's top or bottom that is nearest to `other`, moved sideways by `shift`. */
function meetingPoint(box: Placed, other: Point, shift = 0): Point {
  const reach = box.width / 2 - 24;
  return { x: Math.max(box.x - reach, Math.min(box.x + reach, other.x)) + shift, y: facingEdge(box, other) };
}

function routeToParent(from: Placed, to: Placed, waypoints: readonly Point[]): Point[] {
  return [meetingPoint(from, waypoints[0]), ...waypoints, meetingPoint(to, waypoints[waypoints.length - 1])];
}

/** From a row, out of the side of its box, along a lane to the box's edge, and on to the target. */
function routeFromRow(
  from: Placed,
  to: Placed,
  waypoints: readonly Point[],
  row: number,
  lane: number,
): Point[] {
  // dagre's first waypoint suits an arrow that leaves from the middle of a box, so it is left out.
  const onward = waypoints.slice(1);
  const side = (onward.at(0) ?? to).x < from.x - 1 ? -1 : 1;
  const start = { x: from.x + (side * from.width) / 2, y: from.y - from.height / 2 + row };
  const x = start.x + side * LANE * (2 + (lane % LANES));
  const route = [start, { x, y: start.y }, { x, y: facingEdge(from, to) }, ...onward.slice(0, -1)];
  const end = meetingPoint(to, route[route.length - 1], side * (14 - LANE * (lane % 3)));
  return [...route, { x: end.x, y: end.y + Math.sign(from.y - to.y) * APPROACH }, end];
}

export function arrange(sizes: ReadonlyMap<string, Size>, arrows: readonly Arrow[]): Layout {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ nodesep: 14, edgesep: 12, ranksep: 44, marginx: 10, marginy: 12 });
  const fromRows = (key: string): Arrow[] =>
    arrows.filter(({ from, row }) => from === key && row !== undefined);
  for (const [key, { width, height }] of sizes) {
    const lanes = Math.min(fromRows(key).length, LANES);
    graph.setNode(key, { width: width + (lanes && 2 * LANE * (lanes + 1)), height });
  }
  const order = orderByDepth([...sizes.keys()], arrows);
  const edges = arrows.map(({ from, to, row }, index) => {
    const [v, w] = order.indexOf(from) < order.indexOf(to) ? [from, to] : [to, from];
    graph.setEdge(v, w, { weight: row === undefined ? 8 : 1 }, `${index}`);
    return { v, w, name: `${index}` };
  });
  layout(graph);

  const placed = (key: string): Placed => ({ x: 0, y: 0, ...graph.node(key), ...sizes.get(key) });
  const routes = arrows.map((arrow, index) => {
    const [from, to] = [placed(arrow.from), placed(arrow.to)];
    const downward = (graph.edge(edges[index]).points ?? []).slice(1, -1);
    const waypoints = from.y < to.y ? downward : downward.toReversed();
    if (arrow.row === undefined) return routeToParent(from, to, waypoints);
    // The row nearest to the way out takes the inner lane, so that lanes do not cross.
    const siblings = from.y < to.y ? fromRows(arrow.from).reverse() : fromRows(arrow.from);
    return routeFromRow(from, to, waypoints, arrow.row, siblings.indexOf(arrow));
  });
  const cornerOf = ({ x, y, width, height }: Placed): Point => ({ x: x - width / 2, y: y - height / 2 });
  const corners = new Map([...sizes.keys()].map((key) => [key, cornerOf(placed(key))]));
  const { width = 0, height = 0 } = graph.graph();
  return { width, height, corners, routes };
}
