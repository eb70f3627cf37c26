// Pages are built from these alone. A string child becomes a text node, so a program's values never become markup.
import type { IconName } from './icon-names';

type Child = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML'>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function span(className: string, ...children: Child[]): HTMLSpanElement {
  return element('span', { className }, ...children);
}

export function icon(name: IconName): HTMLSpanElement {
  return element('span', { className: `codicon codicon-${name}`, ariaHidden: 'true' });
}

export function iconButton(name: IconName, title: string, onclick: () => void): HTMLButtonElement {
  return element('button', { className: 'tool', title, ariaLabel: title, onclick }, icon(name));
}

export function toolbar(...children: Child[]): HTMLElement {
  return element('header', { className: 'toolbar' }, ...children);
}

/** Redraws, and gives the keyboard focus back to the element that has the same id. */
export function keepingFocus(redraw: () => void): void {
  const focused = document.hasFocus() ? document.activeElement?.id : undefined;
  redraw();
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}
