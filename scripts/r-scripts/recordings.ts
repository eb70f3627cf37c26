// NAME.out holds what GNU R printed for NAME.R, after one line that says which R that was.
import fs from 'node:fs';

const HEADING = /^\[recorded by R \d+\.\d+\.\d+\]\n/;

const recordingOf = (script: string): string => script.replace(/\.R$/, '.out');

export function writeRecording(script: string, version: string, output: string): void {
  fs.writeFileSync(recordingOf(script), `[recorded by R ${version}]\n${output}`);
}

export function recordedOutput(script: string): string {
  const text = fs.readFileSync(recordingOf(script), 'utf8');
  if (!HEADING.test(text)) throw new Error(`${recordingOf(script)} does not say which R recorded it.`);
  return text.replace(HEADING, '');
}
