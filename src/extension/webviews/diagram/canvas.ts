import { drawArrow, svgElement } from './arrows';
import { drawBox, type DrawnBox } from './boxes';
import { fold, type Folding } from './folding';
import { arrange, type Arrow, type Size } from './layout';
import { foundIn, type Gestures, type Scene } from './scene';

type StyledArrow = Arrow & { readonly className: string };

function arrowsFrom({ box, rows }: DrawnBox, folding: Folding, scene: Scene): StyledArrow[] {
  const arrows = rows.flatMap(({ binding, element }): StyledArrow[] => {
    const target = folding.boxOf(binding.target);
    if (!target || target === box) return [];
    return [
      {
        from: box.key,
        to: target.key,
        row: element.offsetTop + element.offsetHeight / 2,
        className: binding.kind,
      },
    ];
  });
  const parent = folding.parentOf(box);
  if (!parent) return arrows;
  const searched = new Set(scene.lookup?.searched.map(folding.boxOf));
  const className = searched.has(box) && searched.has(parent) ? 'parent searched' : 'parent';
  return [{ from: box.key, to: parent.key, className }, ...arrows];
}

/** Fills the canvas with boxes and arrows, and returns their extent. */
export function drawCanvas(canvas: HTMLElement, scene: Scene, gestures: Gestures): Size {
  const pinned = new Set([...scene.unfolded, foundIn(scene)].filter((id) => id !== undefined));
  const folding = fold(scene.graph.environments, scene.frame?.environment, pinned);
  const drawn = folding.boxes.map((box) => drawBox(box, scene, gestures));
  // The boxes go in first, since the layout needs their sizes.
  canvas.replaceChildren(...drawn.map(({ element }) => element));
  const sizes = new Map(
    drawn.map(({ box, element }) => [box.key, { width: element.offsetWidth, height: element.offsetHeight }]),
  );
  const arrows = drawn.flatMap((box) => arrowsFrom(box, folding, scene));
  const { width, height, corners, routes } = arrange(sizes, arrows);
  for (const { box, element } of drawn) {
    const corner = corners.get(box.key);
    if (corner) element.style.translate = `${Math.round(corner.x)}px ${Math.round(corner.y)}px`;
  }
  const lines = routes.map((route, index) => drawArrow(route, arrows[index].className));
  canvas.append(svgElement('svg', { width, height, 'aria-hidden': 'true' }, ...lines));
  return { width, height };
}
