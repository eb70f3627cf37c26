export interface ShownPlot {
  svg: string;
  page: number;
  firstPage: number;
  lastPage: number;
}

export interface ToPlot {
  plot?: ShownPlot;
}

export type FromPlot = { kind: 'turn'; by: -1 | 1 } | { kind: 'save' };
