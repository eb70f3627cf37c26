// What the module offers. `../routines.ts` declares the same for TypeScript.
export { multiply } from './algebra/product';
export { applyQ, clearTop, factorQr } from './algebra/qr';
export { reduceToSchur } from './algebra/schur';
export { singularValues } from './algebra/svd';
export { symmetricEigen } from './algebra/symmetric-eigen';
export { backsolve, factorCholesky, factorLu, invertLu, solveLu } from './algebra/triangular';
export { allocate, findNaN, reset } from './basics/doubles';
export { productTriangle } from './vectors/deviations';
export { distancesFrom } from './vectors/distances';
export { exponentials, logarithms, powers } from './vectors/exponentials';
export { transformRuns } from './vectors/fourier';
export { fineUniforms, normalQuantiles, uniforms } from './vectors/random';
export { sortNumbers, sortRows } from './vectors/sorting';
