import type { OriginStep } from '../../../debugger/link/origins';
import type { Place } from '../../../debugger/link/places';
import { openChannel } from '../common/channel';
import { element, icon, span } from '../common/elements';
import type { FromOrigin, ToOrigin } from './messages';

const SYMBOLS = { carrier: 'circle', origin: 'target', lost: 'warning' } as const;

const channel = openChannel<ToOrigin, FromOrigin>();
const sheet = element('main');
document.body.append(sheet);

function placeText({ path, line }: Place, namesFile: boolean): string {
  return namesFile ? `${path.split(/[\\/]/).at(-1)}:${line}` : `line ${line}`;
}

function row(step: OriginStep, index: number, steps: readonly OriginStep[]): HTMLElement {
  const { code, description, value, place, moment } = step;
  const kind = step.isLost ? 'lost' : index === steps.length - 1 ? 'origin' : 'carrier';
  // A file is named once for a run of steps in it.
  const namesFile = kind !== 'carrier' || place?.path !== steps[index - 1]?.place?.path;
  const button = element(
    'button',
    {
      disabled: moment === undefined && place === undefined,
      title: [code, value, place && placeText(place, true)].filter(Boolean).join('\n'),
      onclick: () => channel.send({ kind: 'visit', step: index }),
    },
    span('mark', icon(SYMBOLS[kind])),
    span('code', code),
    span('value', value),
    span(
      'deed',
      ...(kind === 'origin' ? [span('badge', 'Origin: ')] : []),
      description,
      span('place', place ? placeText(place, namesFile) : ''),
    ),
  );
  return element('li', { className: kind }, button);
}

function markCurrent(current: number | null): void {
  sheet.querySelectorAll('button').forEach((button, step) => {
    button.ariaCurrent = step === current ? 'step' : null;
  });
}

document.body.onkeydown = (event): void => {
  const shift = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (shift === undefined) return;
  const buttons = [...sheet.querySelectorAll('button')];
  buttons[buttons.indexOf(event.target as HTMLButtonElement) + shift]?.focus();
  event.preventDefault();
};

channel.listen((message) => {
  if (message.kind === 'at') return markCurrent(message.step);
  if (message.kind === 'searching')
    return sheet.replaceChildren(element('p', { className: 'notice', role: 'status' }, 'Following it back…'));
  const { subject, steps } = message.origin;
  const title = `Where ${subject} came from`;
  sheet.replaceChildren(element('h1', {}, title), element('ol', { ariaLabel: title }, ...steps.map(row)));
});
