/** The stack that a thread needs to run R, since `expressions` may be raised to 500000. It is only reserved. */
export const STACK_MEGABYTES = 1000;
