/** Thrown for code that a tier cannot run. It is no Error, which would cost a stack trace. */
const UNSUPPORTED = Symbol('unsupported');

export function unsupported(): never {
  throw UNSUPPORTED;
}

/** Runs `emit`, and tells whether it could. If not, what it added to `lists` is taken back. */
export function isSupported(emit: () => void, lists: readonly unknown[][]): boolean {
  const lengths = lists.map((list) => list.length);
  try {
    emit();
    return true;
  } catch (thrown) {
    if (thrown !== UNSUPPORTED) throw thrown;
    lists.forEach((list, i) => (list.length = lengths[i]));
    return false;
  }
}
