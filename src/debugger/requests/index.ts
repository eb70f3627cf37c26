import type { Stop } from '../engine/stop';
import { evaluationRequests } from './evaluation';
import { inspectionRequests } from './inspection';
import { movementRequests } from './movement';
import { viewRequests } from './views';

/** Each gives the body of its response, or throws a `Refusal`. */
export type Handlers = Readonly<Record<string, (stop: Stop, args: never) => object | undefined>>;

/** The requests that a stopped program serves. */
export const HANDLERS: Handlers = {
  ...movementRequests,
  ...inspectionRequests,
  ...evaluationRequests,
  ...viewRequests,
};
