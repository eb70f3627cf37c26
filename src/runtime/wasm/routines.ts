// What `assembly/index.ts` exports. Each routine is described where it is written.

/** A place in the module's memory. */
export type Address = number & { readonly isAddress: unique symbol };

/** A `bool` comes back as a number. */
type Flag = 0 | 1;

export interface Routines {
  readonly memory: WebAssembly.Memory;
  allocate(count: number): Address;
  reset(): void;
  findNaN(x: Address, start: number, count: number): number;

  exponentials(out: Address, x: Address, count: number, tables: Address): void;
  logarithms(out: Address, x: Address, count: number, tables: Address): void;
  powers(out: Address, x: Address, y: Address, count: number, tables: Address, spare: Address): void;
  uniforms(out: Address, count: number, seed: Address): void;
  fineUniforms(out: Address, count: number, seed: Address): void;
  normalQuantiles(
    out: Address,
    p: Address,
    count: number,
    terms: Address,
    tables: Address,
    spare: Address,
  ): void;
  sortRows(x: Address, rows: Address, count: number): void;
  sortNumbers(x: Address, count: number, wanted: Address | 0): void;
  transformRuns(parts: Address, length: number, runs: number, isInverse: boolean): void;
  productTriangle(out: Address, columns: Address, count: number, width: number): void;
  distancesFrom(out: Address, x: Address, rows: number, columns: number, row: number): void;

  multiply(
    a: Address,
    transposesA: boolean,
    b: Address,
    transposesB: boolean,
    rows: number,
    inner: number,
    columns: number,
  ): Address;
  backsolve(
    t: Address,
    rows: number,
    size: number,
    isUpper: boolean,
    isTransposed: boolean,
    b: Address,
    sides: number,
  ): void;
  factorLu(a: Address, size: number): Address;
  solveLu(lu: Address, pivots: Address, size: number, b: Address, sides: number): void;
  invertLu(lu: Address, pivots: Address, size: number): Address;
  factorCholesky(a: Address, size: number): number;
  factorQr(
    a: Address,
    rows: number,
    columns: number,
    tolerance: number,
    qraux: Address,
    pivot: Address,
  ): number;
  applyQ(
    qr: Address,
    rows: number,
    qraux: Address,
    rank: number,
    y: Address,
    sides: number,
    isTransposed: boolean,
  ): void;
  clearTop(y: Address, rows: number, sides: number, count: number): void;
  symmetricEigen(a: Address, size: number, values: Address, wantsVectors: boolean): Flag;
  reduceToSchur(a: Address, size: number, basis: Address, basisRows: number): Flag;
  singularValues(
    a: Address,
    rows: number,
    columns: number,
    values: Address,
    left: Address,
    leftWidth: number,
    right: Address,
    rightWidth: number,
  ): Flag;
}
