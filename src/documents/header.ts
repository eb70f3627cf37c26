// What a document's header says about how its code runs.
import { withKnitrName } from './chunk-options';
import type { Outline } from './outline';
import { Malformed, readYaml, type Setting } from './yaml';

export interface Header {
  /** Null if it has no `params` field. */
  readonly params: readonly Setting[] | null;
  /** Quarto's defaults for the options of chunks. */
  readonly chunkDefaults: readonly Setting[];
  /** Quarto's `knitr: opts_knit:`. */
  readonly knitOptions: readonly Setting[];
}

export const NO_HEADER: Header = { params: null, chunkDefaults: [], knitOptions: [] };

function fieldsAt(fields: readonly Setting[] | undefined, ...path: string[]): readonly Setting[] | undefined {
  return path.reduce((outer, name) => outer?.find((field) => field.name === name)?.fields, fields);
}

/** A parameter is its value, or a mapping that holds it beside a label and the like. */
function parameter(setting: Setting, { dialect }: Outline): Setting {
  const { name, start, end, fields } = setting;
  const value = fields?.find((field) => field.name === 'value')?.value;
  if (value !== undefined) return { name, start, end, value };
  if (fields === undefined || dialect === 'quarto') return setting;
  throw new Malformed({ start, end, message: `no value field specified for YAML parameter '${name}'` });
}

/** Throws `Malformed`. */
export function readHeader(document: Outline): Header {
  if (document.header === null) return NO_HEADER;
  const fields = readYaml(document.text, [document.header]);
  const params = fieldsAt(fields, 'params')?.map((setting) => parameter(setting, document)) ?? null;
  if (document.dialect === 'rmd') return { ...NO_HEADER, params };

  const chunkDefaults = [
    ...fields.filter(({ name }) => /^(eval|error|warning|message|include|output)$/.test(name)),
    ...(fieldsAt(fields, 'execute') ?? []),
    ...(fieldsAt(fields, 'knitr', 'opts_chunk') ?? []),
  ].map(withKnitrName);
  return { params, chunkDefaults, knitOptions: fieldsAt(fields, 'knitr', 'opts_knit') ?? [] };
}
