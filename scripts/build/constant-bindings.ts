import fs from 'node:fs';
import ts from 'typescript';

/** An enum is built from its own earlier value, as in `var Kind = fill(Kind || {})`, which `let` forbids. */
function isEnum(declaration: ts.VariableDeclaration): boolean {
  return declaration.getText().endsWith(`(${declaration.name.getText()}||{})`);
}

/**
 * esbuild turns each top-level class and constant into a `var`, which V8 must read anew at every use. It
 * knows that a `let` which is never assigned is constant, and then inlines constructors and comparisons.
 */
export function restoreConstantBindings(bundle: string): void {
  const text = fs.readFileSync(bundle, 'utf8');
  const { statements } = ts.createSourceFile(bundle, text, ts.ScriptTarget.Latest, true, ts.ScriptKind.JS);
  const starts = statements
    .filter(ts.isVariableStatement)
    .filter((statement) => !statement.declarationList.declarations.some(isEnum))
    .map((statement) => statement.getStart())
    .filter((start) => text.startsWith('var', start));
  const pieces = [0, ...starts.map((start) => start + 'var'.length)].map((from, i) =>
    text.slice(from, starts[i]),
  );
  fs.writeFileSync(bundle, pieces.join('let'));
}
