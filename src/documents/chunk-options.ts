// A chunk's options, from between its braces and from its `#|` lines.
import { ParseError } from '../runtime/syntax/parsing/parser';
import { MISSING, string } from '../runtime/values';
import type { Chunk, Span } from './outline';
import { Malformed, parseSettingCode, readYaml, type Setting } from './yaml';

/** A first option with no name is the label, and needs no quotes. */
const BARE_LABEL = /^[\s,]*([^'"=,\s][^=,]*?)\s*(?:,|$)/;
const YAML_FIELD = /^[^ :]+:(\s|$)/;

/** YAML has `fig-width` for knitr's `fig.width`. */
export function withKnitrName(setting: Setting): Setting {
  return { ...setting, name: setting.name.replaceAll('-', '.') };
}

/** Options written as the arguments of a call. */
function readArguments(text: string, span: Span): Setting[] {
  const bare = BARE_LABEL.exec(text);
  const rest = text.slice(bare?.[0].length).replace(/^[\s,]+/, '');
  const options: Setting[] = bare === null ? [] : [{ ...span, name: 'label', value: string(bare[1]) }];
  if (rest === '') return options;

  const malformed = (message: string): Malformed => new Malformed({ ...span, message });
  try {
    const call = parseSettingCode(`alist(${rest}\n)`);
    if (call.type !== 'language' || call.name !== 'alist') throw malformed("unexpected ')'");
    call.args.forEach((value, i) => {
      if (value === MISSING) return;
      const name = call.argName(i) || (options.length === 0 ? 'label' : '');
      if (name === '') throw malformed("all options but the label must be of the form 'name = value'");
      options.push({ ...span, name, value });
    });
    return options;
  } catch (error) {
    throw error instanceof ParseError ? malformed(error.message) : error;
  }
}

function readComments(text: string, lines: readonly Span[]): readonly Setting[] {
  if (lines.length === 0) return [];
  const written = lines.map(({ start, end }) => text.slice(start, end));
  if (YAML_FIELD.test(written[0])) return readYaml(text, lines).map(withKnitrName);
  return readArguments(written.join('\n'), { start: lines[0].start, end: lines[lines.length - 1].end });
}

/** By name. The `#|` lines outrank the braces. Throws `Malformed`. */
export function readChunkOptions(
  text: string,
  { fenceOptions, commentOptions }: Chunk,
): Map<string, Setting> {
  const options = [
    ...readArguments(text.slice(fenceOptions.start, fenceOptions.end), fenceOptions),
    ...readComments(text, commentOptions),
  ];
  return new Map(options.map((option) => [option.name, option]));
}
