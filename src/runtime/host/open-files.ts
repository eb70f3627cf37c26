import fs from 'node:fs';

/** A program may leave any number of connections open, but the system limits descriptors. */
const MOST_DESCRIPTORS = 128;
/** How much to try for where the system tells no size, as of a pipe or a device. */
const UNSIZED_BYTES = 1 << 16;

/** The files that a program is reading in parts. */
class OpenFiles {
  private readonly descriptors = new Map<number, number>();
  private lastHandle = 0;

  open(file: string): number {
    this.descriptorOf(file, ++this.lastHandle);
    return this.lastHandle;
  }

  read(file: string, handle: number, start: number, count: number): Uint8Array {
    const descriptor = this.descriptorOf(file, handle);
    const stats = fs.fstatSync(descriptor);
    const isStream = stats.isFIFO() || stats.isCharacterDevice();
    const parts: Buffer[] = [];
    for (let done = 0; done < count;) {
      const expected = Math.max(stats.size - start - done, UNSIZED_BYTES);
      const part = Buffer.allocUnsafeSlow(Math.min(count - done, expected, 2 ** 30));
      const length = fs.readSync(descriptor, part, 0, part.length, isStream ? null : start + done);
      if (length === 0) break;
      parts.push(part.subarray(0, length));
      done += length;
    }
    return parts.length === 1 ? parts[0] : Buffer.concat(parts);
  }

  close(handle: number): void {
    const descriptor = this.descriptors.get(handle);
    this.descriptors.delete(handle);
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }

  closeAll(): void {
    for (const handle of this.descriptors.keys()) this.close(handle);
  }

  private descriptorOf(file: string, handle: number): number {
    let descriptor = this.descriptors.get(handle);
    if (descriptor === undefined) {
      const [oldest] = this.descriptors.keys();
      if (this.descriptors.size === MOST_DESCRIPTORS) this.close(oldest);
      this.descriptors.set(handle, (descriptor = fs.openSync(file, 'r')));
    }
    return descriptor;
  }
}

/** Shared by all hosts, since a replay goes on with the handles of the run that was recorded. */
export const openFiles = new OpenFiles();
