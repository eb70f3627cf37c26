const CAPACITY = 1000;

/** Remembers what was compiled from a string. It starts afresh when full, so generated keys cannot leak. */
export class BoundedCache<T> {
  private readonly entries = new Map<string, T>();

  constructor(private readonly compile: (key: string) => T) {}

  get(key: string): T {
    let value = this.entries.get(key);
    if (value === undefined) {
      if (this.entries.size >= CAPACITY) this.entries.clear();
      this.entries.set(key, (value = this.compile(key)));
    }
    return value;
  }
}
