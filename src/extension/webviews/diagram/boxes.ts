import type { GraphBinding, GraphEnvironment } from '../../../debugger/link/custom';
import { element, icon, span } from '../common/elements';
import { frameBadge } from './call-stack';
import { type Box, nextToUnfold } from './folding';
import { foundIn, type Gestures, type Scene } from './scene';

const BINDINGS_AT_FIRST = 8;
const MOST_BADGES = 3;

export interface DrawnBox {
  readonly box: Box;
  readonly element: HTMLElement;
  readonly rows: readonly { binding: GraphBinding; element: HTMLElement }[];
}

function bindingRow(
  environment: GraphEnvironment,
  binding: GraphBinding,
  scene: Scene,
  gestures: Gestures,
): HTMLElement {
  const { name, preview, kind, target } = binding;
  const row = element(
    'button',
    {
      id: `binding-${environment.id}-${name}`,
      className: `binding ${kind}`,
      title: `${name}: ${preview}`,
      onclick: () => gestures.lookUp(name),
    },
    span('name', name),
    span('preview', preview),
  );
  if (target === environment.id)
    row.append(Object.assign(icon('reply'), { title: 'Points to this environment' }));
  if (name === scene.lookup?.name)
    row.classList.add(environment.id === foundIn(scene) ? 'found' : 'passed-over');
  return row;
}

function title(environment: GraphEnvironment, scene: Scene, gestures: Gestures): HTMLElement {
  const { id, name, madeAt } = environment;
  const frames = scene.graph.frames.filter((frame) => frame.environment === id);
  const badges = frames.slice(0, MOST_BADGES).map((frame) => frameBadge(scene, frame));
  if (!madeAt) return element('h3', { className: 'title', title: name }, span('name', name), ...badges);
  const hint = `${name}\nShow the code that made it, on line ${madeAt.line}`;
  const onclick = (): void => gestures.reveal(madeAt);
  return element(
    'button',
    { id: `title-${id}`, className: 'title', title: hint, onclick },
    span('name', name),
    ...badges,
  );
}

function environmentBox(box: Box, scene: Scene, gestures: Gestures): DrawnBox {
  const [environment] = box.members;
  const { id, bindings, bindingCount } = environment;
  const isOpen = scene.opened.has(id);
  const rows = bindings
    .filter(({ name }, index) => isOpen || index < BINDINGS_AT_FIRST || name === scene.lookup?.name)
    .map((binding) => ({ binding, element: bindingRow(environment, binding, scene, gestures) }));
  const section = element('section', { className: `box ${environment.kind}`, ariaLabel: environment.name });
  section.append(title(environment, scene, gestures), ...rows.map((row) => row.element));
  if (bindings.length > BINDINGS_AT_FIRST) {
    const left = bindingCount - rows.length;
    const label = isOpen ? `Show fewer${left > 0 ? ` (${left} more in Variables)` : ''}` : `${left} more`;
    const onclick = (): void => gestures.toggleBindings(id);
    section.append(
      element('button', { id: `more-${id}`, className: 'more', ariaExpanded: `${isOpen}`, onclick }, label),
    );
  }
  return { box, element: section, rows };
}

function summaryBox(box: Box, gestures: Gestures): HTMLElement {
  const { members } = box;
  const names = [...new Set(members.map(({ name }) => name))].slice(0, 12).join('\n');
  if (box.kind === 'searchPath') {
    return element(
      'section',
      { className: 'box package', title: names },
      element('h3', { className: 'title' }, 'Search path'),
    );
  }
  const label = `${members.length} more ${members.length === 1 ? 'environment' : 'environments'}`;
  const onclick = (): void => gestures.unfold(nextToUnfold(box));
  const button = element(
    'button',
    { id: box.key, className: 'title', title: names, onclick },
    icon('unfold'),
    label,
  );
  return element('section', { className: 'box fold' }, button);
}

export function drawBox(box: Box, scene: Scene, gestures: Gestures): DrawnBox {
  const drawn =
    box.kind === 'environment'
      ? environmentBox(box, scene, gestures)
      : { box, element: summaryBox(box, gestures), rows: [] };
  const holds = (id: number | undefined): boolean => box.members.some((member) => member.id === id);
  drawn.element.classList.toggle('current', holds(scene.frame?.environment));
  drawn.element.classList.toggle('searched', scene.lookup?.searched.some(holds) ?? false);
  return drawn;
}
