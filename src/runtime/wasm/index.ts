export type { Address } from './routines';
export { inWorkspace, provideWasm, type Workspace } from './workspace';
