// What the library needs of the evaluator to define its functions.
export * from './define';
export type { Interpreter } from './interpreter';
export type { Invocation } from './invocation';
export { classOf, dispatchClasses } from './s3';
