export interface ToPlot {
  svg: string;
  page: number;
  firstPage: number;
  lastPage: number;
}

export type FromPlot = { kind: 'turn'; by: -1 | 1 } | { kind: 'save' };
