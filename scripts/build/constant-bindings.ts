import fs from 'node:fs';
import ts from 'typescript';

/**
 * esbuild turns each top-level class and constant into a `var`, which V8 must read anew at every use. It
 * knows that a `let` which is never assigned is constant, and then inlines constructors and comparisons.
 */
export function restoreConstantBindings(bundle: string): void {
  const text = fs.readFileSync(bundle, 'utf8');
  const { statements } = ts.createSourceFile(bundle, text, ts.ScriptTarget.Latest, true, ts.ScriptKind.JS);
  const starts = statements
    .filter(ts.isVariableStatement)
    .map((statement) => statement.getStart())
    .filter((start) => text.startsWith('var', start));
  const pieces = [0, ...starts.map((start) => start + 'var'.length)].map((from, i) =>
    text.slice(from, starts[i]),
  );
  fs.writeFileSync(bundle, pieces.join('let'));
}
