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

const centre = ({ x = 0, y = 0 }: NodeLabel): Point => ({ x, y });

/** Where an arrow that comes from `outside` meets the top or bottom of a box. */
function meetingPoint(middle: Point, size: Size, dagrePoint: Point, outside: Point): Point {
  const reach = size.width / 2 - 12;
  const x = Math.max(middle.x - reach, Math.min(middle.x + reach, dagrePoint.x));
  return { x, y: middle.y + (Math.sign(outside.y - middle.y) * size.height) / 2 };
}

/** From a row, out of the side of its box, and along it to the edge that faces `next`. */
function exitFromRow(middle: Point, size: Size, row: number, lane: number, next: Point): Point[] {
  const side = next.x < middle.x ? -1 : 1;
  const start = { x: middle.x + (side * size.width) / 2, y: middle.y - size.height / 2 + row };
  const x = start.x + side * LANE * (2 + (lane % LANES));
  return [start, { x, y: start.y }, { x, y: middle.y + (Math.sign(next.y - middle.y) * size.height) / 2 }];
}

export function arrange(sizes: ReadonlyMap<string, Size>, arrows: readonly Arrow[]): Layout {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ nodesep: 14, edgesep: 12, ranksep: 40, marginx: 10, marginy: 12 });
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

  const boxAt = (key: string): [Point, Size] => [centre(graph.node(key)), sizes.get(key) ?? graph.node(key)];
  const routes = arrows.map((arrow, index) => {
    const downward = graph.edge(edges[index]).points ?? [];
    const points = edges[index].v === arrow.from ? downward : downward.toReversed();
    const between = points.slice(1, -1);
    const end = meetingPoint(...boxAt(arrow.to), points[points.length - 1], between[between.length - 1]);
    if (arrow.row === undefined)
      return [meetingPoint(...boxAt(arrow.from), points[0], between[0]), ...between, end];
    // The row nearest to the way out takes the inner lane, so that lanes do not cross.
    const siblings = edges[index].v === arrow.from ? fromRows(arrow.from).reverse() : fromRows(arrow.from);
    return [
      ...exitFromRow(...boxAt(arrow.from), arrow.row, siblings.indexOf(arrow), between[0]),
      ...between,
      end,
    ];
  });
  const corners = new Map(
    [...sizes.keys()].map((key) => {
      const [{ x, y }, { width, height }] = boxAt(key);
      return [key, { x: x - width / 2, y: y - height / 2 }];
    }),
  );
  const { width = 0, height = 0 } = graph.graph();
  return { width, height, corners, routes };
}
