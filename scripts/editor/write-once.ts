import fs from 'node:fs';
import path from 'node:path';

/**
 * Puts a file in a workspace that VS Code has open. It is never rewritten: VS Code reloads
 * a file that changes on disk, and may catch it empty or go on showing the old text.
 */
export function writeOnce(file: string, lines: readonly string[]): void {
  const text = `${lines.join('\n')}\n`;
  if (!fs.existsSync(file)) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  } else if (fs.readFileSync(file, 'utf8') !== text) {
    throw new Error(`${file} already holds other text. Give this file a name of its own.`);
  }
}
