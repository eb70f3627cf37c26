/** The lines that a user has submitted. */
export class CommandHistory {
  lines: string[] = [];

  add(text: string): void {
    for (const line of text.split('\n')) if (line !== '') this.lines.push(line);
  }
}
