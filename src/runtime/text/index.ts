// Strings, bytes and encodings. Nothing here knows of R's values.
export * from './bytes';
export * from './characters';
export * from './encodings';
export * from './text-builder';
export * from './width';
