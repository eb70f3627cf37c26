/** Gives whole lines, as many as it likes, or null at the end. Only the last may lack its `\n`. */
export type ChunkSource = () => string | null;

/** Reads the text of a connection a chunk at a time, and holds what has been pushed back. */
export class TextReader {
  /** The current chunk. A scanner reads it directly, and moves `position`. */
  text = '';
  position = 0;

  private readonly pushed: string[] = [];
  private isPushedChunk = false;
  /** The rest of the source's chunk, while pushed lines are read. */
  private suspended = '';

  constructor(private readonly source: ChunkSource) {}

  /** Moves to the next chunk if this one is used up, and tells whether there is anything to read. */
  fill(): boolean {
    while (this.position >= this.text.length) {
      this.isPushedChunk = this.pushed.length > 0;
      let chunk = this.nextChunk();
      if (chunk === null) return false;
      // Text pushed back without a line end runs on into what follows it.
      for (let more; this.isPushedChunk && !chunk.endsWith('\n') && (more = this.nextChunk()) !== null;) {
        chunk += more;
      }
      this.text = chunk;
      this.position = 0;
    }
    return true;
  }

  /** The next line with its `\n`, if it has one. */
  readLine(): string | null {
    if (!this.fill()) return null;
    const { text, position } = this;
    this.position = text.indexOf('\n', position) + 1 || text.length;
    return text.slice(position, this.position);
  }

  readRest(): string {
    let rest = '';
    for (; this.fill(); this.position = this.text.length) rest += this.text.slice(this.position);
    return rest;
  }

  /** `pieces` will be read next, in order. */
  pushBack(pieces: readonly string[]): void {
    this.setAside();
    for (let i = pieces.length - 1; i >= 0; i--) this.pushed.push(pieces[i]);
  }

  get pushBackLength(): number {
    return this.pushed.length + Number(this.isPushedChunk && this.position < this.text.length);
  }

  takePushBack(): string {
    this.setAside();
    return this.pushed.splice(0).reverse().join('');
  }

  clearPushBack(): void {
    this.setAside();
    this.pushed.length = 0;
  }

  /** Gives up the text that was taken from the source and has not been read. */
  takeUnread(): string {
    this.setAside();
    const unread = this.suspended;
    this.suspended = '';
    return unread;
  }

  private setAside(): void {
    const rest = this.text.slice(this.position);
    if (rest !== '' && this.isPushedChunk) this.pushed.push(rest);
    else if (rest !== '') this.suspended = rest;
    this.text = '';
    this.position = 0;
  }

  private nextChunk(): string | null {
    return this.pushed.pop() ?? (this.suspended === '' ? this.source() : this.takeSuspended());
  }

  private takeSuspended(): string {
    const { suspended } = this;
    this.suspended = '';
    return suspended;
  }
}
