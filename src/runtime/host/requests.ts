// The calls of a host as data, for whoever records, refuses or repeats them.
import type { Host, HostEffects, HostQueries } from './host';

type CallsOf<Methods> = {
  [Method in keyof Methods]: Methods[Method] extends (...args: infer Args) => unknown
    ? { readonly method: Method; readonly args: Args }
    : never;
}[keyof Methods];

export type HostEffect = CallsOf<HostEffects>;
export type HostRequest = CallsOf<HostQueries> | HostEffect;

const QUERIES: Readonly<Record<keyof HostQueries, true>> = {
  now: true,
  processTimes: true,
  entropy: true,
  environmentVariables: true,
  systemInfo: true,
  workingDirectory: true,
  temporaryDirectory: true,
  readFile: true,
  openFile: true,
  readOpenFile: true,
  closeFile: true,
  fileInfo: true,
  listDirectory: true,
  realPath: true,
  findR: true,
  commandHistory: true,
  peek: true,
  memoryInUse: true,
  dropGarbage: true,
};

/** Whatever is not known to be a query is an effect. */
export function isEffect(request: Pick<HostRequest, 'method'>): request is HostEffect {
  return !Object.hasOwn(QUERIES, request.method);
}

export function askHost(host: Host, { method, args }: HostRequest): unknown {
  return Reflect.apply(host[method], host, args);
}

/** A host all of whose methods lead to `serve`, so that none can be overlooked. */
export function interceptHost(serve: (request: HostRequest) => unknown): Host {
  // The proxy is only the prototype, and hands each method over on first use, since a proxy is slow.
  const get = (_target: object, method: string | symbol, host: object): unknown => {
    const value = (...args: unknown[]): unknown => serve({ method, args } as HostRequest);
    Object.defineProperty(host, method, { value });
    return value;
  };
  return Object.create(new Proxy({}, { get })) as Host;
}
