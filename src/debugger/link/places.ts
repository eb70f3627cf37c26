// How the custom requests name a place and a variable. Types only.

/** A range of source text. Lines and columns count from 1, in UTF-16 units; `endColumn` is exclusive. */
export interface Place {
  path: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** A row of the Variables view: the `variablesReference` of its container, and its name there. */
export interface VariableAddress {
  variablesReference: number;
  name: string;
}
