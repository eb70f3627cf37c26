// Text as it is drawn: lines, made of runs.

/** A stretch of text in one style. */
export interface Run {
  readonly text: string;
  /** Its size, and how far its baseline is raised, in sizes of the label's font. */
  readonly scale: number;
  readonly rise: number;
  /** These override the label's font. */
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
}

export type Label = readonly (readonly Run[])[];

export function plainLabel(text: string | null): Label {
  return text === null ? [] : text.split('\n').map((line) => [{ text: line, scale: 1, rise: 0 }]);
}
