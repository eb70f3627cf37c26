// Arithmetic and numerals as R has them. Nothing here knows of R's values.
export * from './c-format';
export { joinedExponentTables } from './exponent-tables';
export * from './exponentials';
export * from './na';
export * from './number-layout';
export * from './number-parsing';
export * from './rounding-errors';
export * from './scalar-arithmetic';
