import type Zlib from 'node:zlib';

/** Node's compression, loaded on first use, since it would add to every start-up. */
export function zlib(): typeof Zlib {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('node:zlib') as typeof Zlib;
}
