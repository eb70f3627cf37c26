declare module 'seek-bzip' {
  interface Input {
    eof(): boolean;
    readByte(): number;
    read(target: Uint8Array, at: number, count: number): number;
  }
  const bunzip: {
    decode(input: Input, output: { writeByte(byte: number): void }, multistream: boolean): void;
  };
  export default bunzip;
}
