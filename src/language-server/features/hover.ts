import type { Hover } from 'vscode-languageserver';
import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import { roxygenTitle } from '../analysis/comments';
import { chainOf, type Definition, type Mention, mentionAt, type Scope } from '../analysis/model';
import type { Mask } from '../meaning/columns';
import { isColumn, meaningOf } from '../meaning/lookup';
import { parametersOf, parametersText } from '../meaning/signatures';
import type { LibraryEntry } from '../packages/package';
import type { Project } from '../project/project';
import { type Markup, markupFor } from './markup';
import { firstDefinitions } from './navigation';
import type { CursorRequest } from './request';

const MAX_MEANINGS = 5;

/** One thing that a name may be. */
interface Reading {
  readonly phrase: string;
  readonly code?: string;
  readonly title?: string | null;
}

function definitionText({ kind, mention, value, statement }: Definition): string {
  const { document } = mention.scope;
  const name = backtickIfNeeded(mention.name);
  if (kind === 'loop') return `${document.summaryOf(statement)})`;
  if (value === null) return name;
  const text =
    value.kind === 'function'
      ? `function${parametersText(parametersOf(document, value))}`
      : document.summaryOf(value);
  return `${name} ${kind === 'parameter' ? '=' : '<-'} ${text}`;
}

class Describer {
  constructor(
    private readonly project: Project,
    private readonly mention: Mention,
    private readonly markup: Markup,
  ) {}

  /** In the order that R looks. */
  readings(): Reading[] {
    const { mention } = this;
    const meaning = meaningOf(this.project, mention);
    const { masks, shadows, variables, entry } = meaning;
    const bound = (definition: Definition): Reading =>
      this.binding(
        definition,
        [...shadows, ...variables].find(({ definitions }) => definitions[0] === definition)?.scope as Scope,
      );
    const readings = [
      ...masks.map((mask) => this.column(mask)),
      ...shadows.map(({ definitions }) => ({
        phrase: `${bound(definitions[0]).phrase}, if that is a function`,
      })),
      ...firstDefinitions(variables).map(bound),
      ...(entry === null ? [] : [this.packaged(entry)]),
    ];
    const isUnbound = variables.length === 0 && !isColumn(meaning);
    return isUnbound && mention.name === 'params' ? [...readings, ...this.header()] : readings;
  }

  private scopeName({ label }: Mask['scope']): string {
    return label.endsWith(')') ? this.markup.code(label) : label;
  }

  private column({ scope, standing }: Mask): Reading {
    const data =
      scope.data?.kind === 'name'
        ? this.markup.code(scope.data.name)
        : `the data of ${this.scopeName(scope)}`;
    return { phrase: `a column of ${data}${standing === 'column' ? '' : ', if it has one of this name'}` };
  }

  private binding(definition: Definition, scope: Scope): Reading {
    const { document } = scope;
    const chain = chainOf(this.mention.scope);
    const isCaptured = chain
      .slice(0, Math.max(0, chain.indexOf(scope)))
      .some(({ kind }) => kind === 'function');
    const relation = definition.kind === 'parameter' ? 'a parameter of' : 'bound in';
    const name = this.scopeName(scope);
    const home = isCaptured && scope.kind === 'function' ? `the enclosing ${name.replace(/^an /, '')}` : name;
    const file = document === this.mention.scope.document ? [] : [this.markup.code(document.name)];
    const place = [...(scope.kind === 'global' && file.length > 0 ? [] : [home]), ...file].join(' in ');
    return {
      phrase: `${relation} ${place}, line ${document.lineOf(definition.mention.start)}`,
      code: definitionText(definition),
      title: definition.kind === 'assignment' ? roxygenTitle(document, definition.statement) : null,
    };
  }

  private packaged({ packageName, parameters }: LibraryEntry): Reading {
    const { name } = this.mention;
    return {
      phrase: `bound in the package ${this.markup.code(packageName)}`,
      code: parameters === null ? undefined : backtickIfNeeded(name) + parametersText(parameters),
      title: this.project.library.packageNamed(packageName)?.titleOf(name),
    };
  }

  private header(): Reading[] {
    const names = this.mention.scope.document.literate?.params?.map(({ name }) => this.markup.code(name));
    return names === undefined
      ? []
      : [{ phrase: `the list of the header's parameters: ${names.join(', ')}` }];
  }
}

export function hoverAt({ client, project, document, offset }: CursorRequest): Hover | null {
  const mention = mentionAt(document.analysis, offset);
  if (mention === undefined) return null;
  const markup = markupFor(client.hoverFormat);
  const readings = new Describer(project, mention, markup).readings();
  if (readings.length === 0 && (mention.use === 'quoted' || mention.use === 'argument name')) return null;
  const phrases = readings.slice(0, MAX_MEANINGS).map(({ phrase }) => phrase);
  const meaning =
    phrases.join('; otherwise it is ') || 'not bound in this project or in the packages that it attaches';
  const { code, title } = readings.find((reading) => reading.code !== undefined) ?? readings[0] ?? {};
  const paragraphs = [
    code && markup.block(code),
    title && markup.prose(title),
    `${markup.code(mention.name)} is ${meaning}.`,
  ];
  return {
    contents: { kind: client.hoverFormat, value: paragraphs.filter(Boolean).join('\n\n') },
    range: document.rangeOf(mention),
  };
}
