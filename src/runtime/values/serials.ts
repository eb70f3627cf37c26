// The numbering of environments, and of whatever else has an identity.
//
// The rule: a thing has the same number in every run of a program, whichever tier runs it and whatever the user
// has looked at. So the number serves as R's address, as a name in a replay, and to tell old things from new.

/** What loading the library makes is numbered from here, since a watch may load it sooner than the program would. */
const FIRST_OF_LIBRARY = -(2 ** 30);

export class Serials {
  private given = 0;
  private givenToLibrary = FIRST_OF_LIBRARY;

  get last(): number {
    return this.given;
  }

  next(): number {
    return ++this.given;
  }

  /** For an environment, just made, that another run might not make. */
  leaveUncounted(): void {
    this.given--;
  }

  /** For calls that were made without the environments that the tree walker gives them. */
  countUnmade(count: number): void {
    this.given += count;
  }

  /** For when all that was made after `last` has been dropped. */
  rewindTo(last: number): void {
    this.given = last;
  }

  forLibrary<T>(load: () => T): T {
    const { given } = this;
    if (given < 0) return load();
    this.given = this.givenToLibrary;
    try {
      return load();
    } finally {
      this.givenToLibrary = this.given;
      this.given = given;
    }
  }
}
