import type { Host, HostQueries } from '../../runtime/host/host';

export type HostMethod = keyof Host;

const QUERIES: Readonly<Record<keyof HostQueries, true>> = {
  now: true,
  processTimes: true,
  entropy: true,
  environmentVariables: true,
  systemInfo: true,
  workingDirectory: true,
  readFile: true,
  fileInfo: true,
  listDirectory: true,
  realPath: true,
  findR: true,
  memoryInUse: true,
  dropGarbage: true,
};

/** Any other method is an effect. */
export function isQuery(method: HostMethod): boolean {
  return Object.hasOwn(QUERIES, method);
}

export function callHost(host: Host, method: HostMethod, args: unknown[]): unknown {
  return Reflect.apply(host[method], host, args);
}

/** A host all of whose methods lead to `serve`, so that none can be overlooked. */
export function interceptHost(serve: (method: HostMethod, args: unknown[]) => unknown): Host {
  // The proxy is only the prototype, and hands each method over on first use, since a proxy is slow.
  const get = (_target: object, method: string | symbol, host: object): unknown => {
    const value = (...args: unknown[]): unknown => serve(method as HostMethod, args);
    Object.defineProperty(host, method, { value });
    return value;
  };
  return Object.create(new Proxy({}, { get })) as Host;
}
