/** Passes the names that hold the letters of `query` in order, in either case. The editor ranks them. */
export function fuzzyFilter(query: string): (name: string) => boolean {
  const letters = [...query.toLowerCase()];
  return (name) => {
    const lower = name.toLowerCase();
    let next = 0;
    return letters.every((letter) => (next = lower.indexOf(letter, next) + 1) > 0);
  };
}
