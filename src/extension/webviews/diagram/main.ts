import { openChannel } from '../common/channel';
import { element, iconButton, keepingFocus, span, toolbar } from '../common/elements';
import { legendArrow } from './arrows';
import { callStack } from './call-stack';
import { drawCanvas } from './canvas';
import { summarizeLookup } from './lookup-summary';
import type { FromDiagram, ToDiagram } from './messages';
import type { Gestures, Scene } from './scene';
import { Viewport } from './viewport';

const NOTICES = {
  stopped: '',
  running: 'The program is running.',
  ended: 'Stop an R program at a breakpoint to see its environments.',
};
const LEGEND = {
  parent: 'parent',
  closure: 'function encloses',
  promise: 'promise runs in',
  environment: 'value',
};

const channel = openChannel<ToDiagram, FromDiagram>();
const scene: Scene = { graph: { environments: [], frames: [] }, unfolded: new Set(), opened: new Set() };

const viewport = new Viewport();
const stack = element('nav', { ariaLabel: 'Call stack' });
const workArea = element('div', { className: 'work-area', hidden: true }, stack, viewport.element);
const notice = element('p', { className: 'notice', role: 'status' });
const search = element('input', {
  placeholder: 'Look up a name',
  ariaLabel: 'Look up a name',
  oninput: update,
});

const gestures: Gestures = {
  selectFrame: (frame) => {
    scene.frame = frame;
    update();
  },
  lookUp: (name) => {
    search.value = name === search.value ? '' : name;
    update();
  },
  reveal: (place) => channel.send({ kind: 'reveal', place }),
  unfold: (environments) => {
    for (const id of environments) scene.unfolded.add(id);
    draw();
  },
  toggleBindings: (id) => {
    if (!scene.opened.delete(id)) scene.opened.add(id);
    draw();
  },
};

function draw(): void {
  notice.textContent = summarizeLookup(scene);
  keepingFocus(() => {
    stack.replaceChildren(...callStack(scene, gestures));
    viewport.setContentSize(drawCanvas(viewport.canvas, scene, gestures));
  });
}

/** Draws the scene afresh: at once, or when the lookup of the chosen name has been answered. */
function update(): void {
  if (workArea.inert) return;
  scene.lookup = undefined;
  if (search.value === '' || !scene.frame) return draw();
  channel.send({ kind: 'lookup', query: { name: search.value, environment: scene.frame.environment } });
}

function receive(message: ToDiagram): void {
  if (message.kind === 'lookup') {
    const { query, result } = message;
    if (query.name !== search.value || query.environment !== scene.frame?.environment) return;
    scene.lookup = { ...result, name: query.name };
    return draw();
  }
  notice.textContent = NOTICES[message.kind];
  workArea.inert = message.kind !== 'stopped';
  if (message.kind !== 'running') workArea.hidden = message.kind === 'ended';
  if (message.kind === 'ended') {
    scene.unfolded.clear();
    scene.opened.clear();
  } else if (message.kind === 'stopped') {
    const { frames } = (scene.graph = message.graph);
    gestures.selectFrame(frames.find(({ frameId }) => frameId === message.frameId) ?? frames[0]);
    viewport.canvas.querySelector('.current')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }
}

document.body.append(
  toolbar(
    search,
    span('spacer'),
    iconButton('zoom-out', 'Zoom out', () => viewport.zoom(0.8)),
    iconButton('zoom-in', 'Zoom in', () => viewport.zoom(1.25)),
    iconButton('screen-full', 'Fit to window', () => viewport.fit()),
  ),
  notice,
  workArea,
  element(
    'footer',
    {},
    ...Object.entries(LEGEND).map(([kind, text]) => span('key', legendArrow(kind), text)),
  ),
);
channel.listen(receive);
