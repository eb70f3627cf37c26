/** What a connection reads. It fetches little more than is asked for, since the debugger records all input. */
export interface ByteSource {
  /** The bytes at hand from `position` on: `least` or more, unless they end sooner. Copy them to keep them. */
  from(position: number, least: number): Uint8Array;
  size(): number;
  /** Hears that all the rest will be asked for. */
  expectAll?(): void;
  close?(): void;
}
