// What the module offers. `../routines.ts` declares the same for TypeScript.
export { multiply } from './algebra/product';
export { applyQ, clearTop, factorQr } from './algebra/qr';
export { reduceToSchur } from './algebra/schur';
export { singularValues } from './algebra/svd';
export { symmetricEigen } from './algebra/symmetric-eigen';
export { backsolve, factorCholesky, factorLu, invertLu, solveLu } from './algebra/triangular';
export { allocate, reset } from './basics/doubles';
