// Coercion between vector types. It comes after `syntax`, since a list becomes text by being deparsed.
export { stringAt } from './elements';
export * from './first-element';
export * from './vectors';
