import { IS_WINDOWS } from './system';

/**
 * The stack of the thread that runs R. Unix only reserves it, so it can be as large as `expressions = 500000` needs.
 * On Windows, Node commits all of it at once, so it is what the usual limit of 5000 needs with room to spare.
 */
export const STACK_MEGABYTES = IS_WINDOWS ? 64 : 1000;
