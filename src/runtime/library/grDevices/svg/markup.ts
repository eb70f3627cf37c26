// SVG elements as text. Every value passes through `escape`, so a user's text stays text.
import { rounded } from '../page/lengths';
import type { Colour } from '../page/shapes';

export type Attributes = Readonly<Record<string, string | number | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML has no way to write most control characters, so they become spaces. */
export function escape(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => ENTITIES[character] ?? ' ');
}

/** `content` is markup. */
export function element(name: string, attributes: Attributes, content?: string): string {
  let tag = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${typeof value === 'number' ? rounded(value) : escape(value)}"`;
  }
  return content === undefined ? `<${tag}/>` : `<${tag}>${content}</${name}>`;
}

export function paint(property: 'fill' | 'stroke', [red, green, blue, alpha]: Colour): Attributes {
  if (alpha === 0) return { [property]: 'none' };
  return {
    [property]: `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`,
    [`${property}-opacity`]: alpha < 255 ? (alpha / 255).toFixed(3) : undefined,
  };
}
