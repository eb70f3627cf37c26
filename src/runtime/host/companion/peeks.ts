/** The oldest answers are forgotten past this. */
const KEPT_BYTES = 2 ** 27;

/** What the companion has answered out of turn, so that it can be seen again once the companion has moved on. */
export class Peeks {
  private readonly answers = new Map<string, Uint8Array>();
  private bytes = 0;

  /** `ask` is called if this question is new at this turn. */
  answerTo(turn: number, question: Uint8Array, ask: () => Uint8Array | null): Uint8Array | null {
    const key = `${turn} ${Buffer.from(question).toString('latin1')}`;
    const known = this.answers.get(key);
    if (known !== undefined) return known;
    const answer = ask();
    if (answer !== null) this.keep(key, answer);
    return answer;
  }

  private keep(key: string, answer: Uint8Array): void {
    for (const [oldKey, old] of this.answers) {
      if (this.bytes + answer.length <= KEPT_BYTES) break;
      this.answers.delete(oldKey);
      this.bytes -= old.length;
    }
    this.answers.set(key, answer);
    this.bytes += answer.length;
  }
}
