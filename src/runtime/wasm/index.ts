export { eachPiece, mendNaNs, PIECE_ROOM } from './pieces';
export type { Address } from './routines';
export { inWorkspace, provideWasm, type Workspace } from './workspace';
