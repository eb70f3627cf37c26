// YAML as R's yaml package reads it.
import type Yaml from 'yaml';
import { parse, ParseError } from '../runtime/syntax/parsing/parser';
import {
  argumentNames,
  Call,
  double,
  integer,
  logical,
  makeCall,
  NULL,
  type RValue,
  Source,
  string,
  symbol,
} from '../runtime/values';
import type { Problem, Span } from './outline';

/** A name and its value, which is R code to evaluate. It spans the name. */
export interface Setting extends Span {
  readonly name: string;
  readonly value: RValue;
  /** The fields of a value that is a mapping. */
  readonly fields?: readonly Setting[];
}

/** Thrown by what reads settings. */
export class Malformed {
  constructor(readonly problem: Problem) {}
}

/** Loaded on first use, since it would add to every start-up. */
function yaml(): typeof Yaml {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('yaml') as typeof Yaml;
}

const CODE_TAGS = ['!r', '!expr'];
const BASE = symbol('base');

/** A call that finds base R's function, whatever the document defines. */
function baseCall(name: string, args: readonly RValue[], names: readonly string[] | null = null): Call {
  return new Call(makeCall('::', BASE, symbol(name)), args, argumentNames(names));
}

/** Code in a setting is no place to stop, so it is parsed as the library's is. Throws a `ParseError`. */
export function parseSettingCode(text: string): RValue {
  const { exprs } = parse(new Source(text, null, true));
  return exprs.length === 1 ? exprs[0] : makeCall('{', ...exprs);
}

/** R knows fewer kinds of scalar than YAML does: a date or `1e3` is a string. */
function plainScalar(text: string): RValue {
  if (/^(~|null|Null|NULL|)$/.test(text)) return NULL;
  if (/^(true|True|TRUE|yes|Yes|YES|on|On|ON)$/.test(text)) return logical(true);
  if (/^(false|False|FALSE|no|No|NO|off|Off|OFF)$/.test(text)) return logical(false);
  if (text === '.na') return logical(null);
  if (/^[-+]?0[0-7]+$/.test(text)) return integer(parseInt(text, 8));
  if (/^([-+]?(0|[1-9]\d*)|0x[\da-fA-F]+)$/.test(text)) {
    return Math.abs(Number(text)) < 2 ** 31 ? integer(Number(text)) : double(Number(text));
  }
  if (/^[-+]?(\d+\.\d*|\.\d+)([eE][-+]\d+)?$/.test(text)) return double(Number(text));
  if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) return double(text.startsWith('-') ? -Infinity : Infinity);
  return /^\.(nan|NaN|NAN)$/.test(text) ? double(NaN) : string(text);
}

class YamlReader {
  private readonly document: Yaml.Document;

  constructor(
    text: string,
    private readonly offsetInFile: (offset: number) => number,
  ) {
    this.document = yaml().parseDocument(text, { schema: 'failsafe', merge: true, prettyErrors: false });
    const error = this.document.errors.at(0);
    if (error !== undefined) throw this.malformed(error.pos, error.message);
  }

  read(): readonly Setting[] {
    const { contents } = this.document;
    return yaml().isMap(contents) ? this.fieldsOf(contents) : [];
  }

  private fieldsOf({ items }: Yaml.YAMLMap): Setting[] {
    return items.flatMap(({ key, value }) => {
      if (!yaml().isScalar(key)) return [];
      const content = this.contentOf(value);
      if (key.source === '<<') return content.fields ?? [];
      return { name: key.source ?? '', ...this.spanOf(key.range), ...content };
    });
  }

  private contentOf(node: unknown): Pick<Setting, 'value' | 'fields'> {
    const { isAlias, isMap, isScalar, isSeq, visit } = yaml();
    if (isAlias(node)) {
      const target = node.resolve(this.document);
      if (target === undefined) throw this.malformed(node.range, `there is no anchor '${node.source}'`);
      visit(target, (_, inner) => {
        if (inner === node) throw this.malformed(node.range, `the anchor '${node.source}' holds itself`);
      });
      return this.contentOf(target);
    }
    if (isScalar(node)) return { value: this.scalar(node) };
    if (isSeq(node)) return { value: sequence(node.items.map((item) => this.contentOf(item).value)) };
    if (!isMap(node)) return { value: NULL };
    const fields = this.fieldsOf(node);
    return { value: listOf(fields), fields };
  }

  private scalar({ source = '', tag, type, range }: Yaml.Scalar): RValue {
    if (!CODE_TAGS.includes(tag ?? ''))
      return type === 'PLAIN' && tag !== 'tag:yaml.org,2002:str' ? plainScalar(source) : string(source);
    try {
      return parseSettingCode(source);
    } catch (error) {
      throw error instanceof ParseError ? this.malformed(range, `${error.message} in R code`) : error;
    }
  }

  private spanOf(range: readonly number[] | null | undefined): Span {
    const [start, end] = range ?? [0, 0];
    return { start: this.offsetInFile(start), end: this.offsetInFile(end) };
  }

  private malformed(range: readonly number[] | null | undefined, message: string): Malformed {
    return new Malformed({ ...this.spanOf(range), message });
  }
}

/** Code for a vector if the items are constants of one type, and else for a list. */
export function sequence(items: readonly RValue[]): RValue {
  const type = items.at(0)?.type ?? 'NULL';
  const isUniform =
    /^(logical|integer|double|character)$/.test(type) && items.every((item) => item.type === type);
  return baseCall(isUniform ? 'c' : 'list', items);
}

/** Code for a named list. */
export function listOf(settings: readonly Pick<Setting, 'name' | 'value'>[]): RValue {
  const names = settings.map(({ name }) => name);
  return baseCall(
    'list',
    settings.map(({ value }) => value),
    names,
  );
}

/** The mapping that these parts of a text make, one to a line. Throws `Malformed`. */
export function readYaml(text: string, parts: readonly Span[]): readonly Setting[] {
  const offsetInFile = (offset: number): number => {
    for (const { start, end } of parts) {
      if (offset <= end - start) return start + offset;
      offset -= end - start + 1;
    }
    return parts[parts.length - 1].end;
  };
  return new YamlReader(
    parts.map(({ start, end }) => text.slice(start, end)).join('\n'),
    offsetInFile,
  ).read();
}
