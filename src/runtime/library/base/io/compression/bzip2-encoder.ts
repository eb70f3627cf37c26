// Writes the bzip2 format, for which no library is both synchronous and permissively licensed.
// It keeps to short blocks and one code table: any reader takes the result, which is a little larger than bzip2's.

/** Even if every fourth byte gains a run length, a block stays within the 100 kB of level 1. */
const BLOCK_BYTES = 79_000;
const SYMBOLS_PER_SELECTOR = 50;

class BitWriter {
  readonly bytes: number[] = [];
  private free = 0;

  write(value: number, width: number): void {
    for (let bit = width - 1; bit >= 0; bit--) {
      if (this.free === 0) this.bytes.push(0);
      this.free = (this.free + 7) % 8;
      this.bytes[this.bytes.length - 1] |= ((value >>> bit) & 1) << this.free;
    }
  }

  writeBytes(bytes: readonly number[]): void {
    for (const byte of bytes) this.write(byte, 8);
  }
}

function checksum(bytes: Uint8Array): number {
  let sum = -1;
  for (const byte of bytes) {
    sum ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) sum = sum < 0 ? (sum << 1) ^ 0x04c11db7 : sum << 1;
  }
  return ~sum;
}

/** Four equal bytes are followed by the count of further ones. */
function withRunLengths(bytes: Uint8Array): number[] {
  const result: number[] = [];
  for (let start = 0, run = 0; start < bytes.length; start += run) {
    for (run = 1; run < 255 && bytes[start + run] === bytes[start];) run++;
    result.push(...bytes.subarray(start, start + Math.min(run, 4)));
    if (run >= 4) result.push(run - 4);
  }
  return result;
}

/** The starts of the rotations of `block` in sorted order, found by doubling the length compared. */
function sortedRotations(block: readonly number[]): number[] {
  const starts = block.map((_byte, i) => i);
  const ranks = [...block];
  const radix = Math.max(256, block.length);
  for (let length = 1, distinct = 0; length < block.length && distinct < block.length; length *= 2) {
    const keys = ranks.map((rank, i) => rank * radix + ranks[(i + length) % block.length]);
    starts.sort((a, b) => keys[a] - keys[b]);
    distinct = 0;
    starts.forEach((start, i) => {
      if (i === 0 || keys[start] !== keys[starts[i - 1]]) distinct++;
      ranks[start] = distinct - 1;
    });
  }
  return starts;
}

/** Move-to-front positions plus one, with runs of zeros in the digits 0 and 1, and then the end symbol. */
function symbolsOf(bytes: readonly number[], used: readonly number[]): number[] {
  const recent = [...used];
  const symbols: number[] = [];
  let zeros = 0;
  const endRun = (): void => {
    for (; zeros > 0; zeros = (zeros - 1) >> 1) symbols.push((zeros - 1) & 1);
  };
  for (const byte of bytes) {
    const position = recent.indexOf(byte);
    if (position === 0) zeros++;
    else {
      endRun();
      symbols.push(position + 1);
      recent.copyWithin(1, 0, position)[0] = byte;
    }
  }
  endRun();
  return [...symbols, used.length + 1];
}

/** Huffman's code lengths. The floor on the weights keeps them under the format's limit of 20 bits. */
function codeLengths(symbols: readonly number[], alphabetSize: number): number[] {
  const trees = Array.from({ length: alphabetSize }, (_, symbol) => ({ weight: 32, leaves: [symbol] }));
  for (const symbol of symbols) trees[symbol].weight++;
  const lengths = trees.map(() => 0);
  while (trees.length > 1) {
    const [first, second] = trees.sort((a, b) => a.weight - b.weight).splice(0, 2);
    const leaves = [...first.leaves, ...second.leaves];
    for (const leaf of leaves) lengths[leaf]++;
    trees.push({ weight: first.weight + second.weight, leaves });
  }
  return lengths;
}

function canonicalCodes(lengths: readonly number[]): number[] {
  const codes = lengths.map(() => 0);
  for (let length = 1, next = 0; length <= 20; length++, next *= 2) {
    for (const [symbol, own] of lengths.entries()) if (own === length) codes[symbol] = next++;
  }
  return codes;
}

function writeUsedBytes(out: BitWriter, used: readonly number[]): void {
  const rows = Array<number>(16).fill(0);
  for (const byte of used) rows[byte >> 4] |= 0x8000 >> (byte & 15);
  for (const row of rows) out.write(Number(row !== 0), 1);
  for (const row of rows) if (row !== 0) out.write(row, 16);
}

function writeCodeTable(out: BitWriter, lengths: readonly number[]): void {
  let current = lengths[0];
  out.write(current, 5);
  for (const length of lengths) {
    for (; current !== length; current += Math.sign(length - current)) out.write(current < length ? 2 : 3, 2);
    out.write(0, 1);
  }
}

function writeBlock(out: BitWriter, block: readonly number[]): void {
  const starts = sortedRotations(block);
  const used = [...new Set(block)].sort((a, b) => a - b);
  const lastColumn = starts.map((start) => block[(start || block.length) - 1]);
  const symbols = symbolsOf(lastColumn, used);
  const lengths = codeLengths(symbols, used.length + 2);
  const codes = canonicalCodes(lengths);
  const selectors = Math.ceil(symbols.length / SYMBOLS_PER_SELECTOR);
  out.write(starts.indexOf(0), 25);
  writeUsedBytes(out, used);
  // The format demands two tables. Every selector picks the first.
  out.write(2, 3);
  out.write(selectors, 15);
  out.write(0, selectors);
  writeCodeTable(out, lengths);
  writeCodeTable(out, lengths);
  for (const symbol of symbols) out.write(codes[symbol], lengths[symbol]);
}

export function bzip2(bytes: Uint8Array): Uint8Array {
  const out = new BitWriter();
  out.writeBytes([...Buffer.from('BZh1')]);
  let total = 0;
  for (let start = 0; start < bytes.length; start += BLOCK_BYTES) {
    const block = bytes.subarray(start, start + BLOCK_BYTES);
    const sum = checksum(block);
    total = ((total << 1) | (total >>> 31)) ^ sum;
    out.writeBytes([0x31, 0x41, 0x59, 0x26, 0x53, 0x59]);
    out.write(sum, 32);
    writeBlock(out, withRunLengths(block));
  }
  out.writeBytes([0x17, 0x72, 0x45, 0x38, 0x50, 0x90]);
  out.write(total, 32);
  return Uint8Array.from(out.bytes);
}
