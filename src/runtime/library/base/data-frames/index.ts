export { rowPairing as dataFrames } from './pair-rows';
