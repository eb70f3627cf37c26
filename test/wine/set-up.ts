import { lacking, prepareWindows } from './installation.mjs';

export default function setup(project) {
  const advice = lacking();
  if (advice.length > 0) {
    console.error(advice.join('\n\n'));
    process.exit(1);
  }
  prepareWindows();
  // The Windows that Wine makes has no R.
  project.provide('companion', { variables: {}, has: {} });
}
