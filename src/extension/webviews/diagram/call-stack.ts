import type { GraphFrame } from '../../../debugger/link/custom';
import { element, span } from '../common/elements';
import type { Gestures, Scene } from './scene';

/** A frame's number, counted from the outermost. Its environment's box carries the same one. */
export function frameBadge({ graph, frame: selected }: Scene, frame: GraphFrame): HTMLElement {
  const number = graph.frames.length - graph.frames.indexOf(frame);
  return span(frame === selected ? 'badge selected' : 'badge', `${number}`);
}

/** Who called whom, which the arrows of the diagram do not show. */
export function callStack(scene: Scene, gestures: Gestures): HTMLElement[] {
  const rows = scene.graph.frames.map((frame, index) => {
    const button = element(
      'button',
      {
        id: `frame-${index}`,
        title: frame.name,
        ariaPressed: `${frame === scene.frame}`,
        onclick: () => gestures.selectFrame(frame),
      },
      frameBadge(scene, frame),
      span('name', frame.name),
    );
    if (index === 0) return element('li', {}, button);
    const link = scene.graph.frames[index - 1].name.startsWith('promise ') ? 'forced by' : 'called from';
    return element('li', {}, span('link muted', link), button);
  });
  return [element('h2', {}, 'Call stack'), element('ol', {}, ...rows)];
}
