import type { DebugProtocol } from '@vscode/debugprotocol';
import type * as vscode from 'vscode';

/** They are read at every stop, and an environment may be a large table. */
const MOST_PER_SCOPE = 10_000;

export interface ScopedVariable extends DebugProtocol.Variable {
  readonly scope: DebugProtocol.Scope;
  readonly __vscodeVariableMenuContext?: string;
}

/** The variables that a frame sees, innermost first, without the search path. Reading them runs no R code. */
export async function variablesSeenFrom(
  session: vscode.DebugSession,
  frameId: number,
): Promise<ScopedVariable[]> {
  const { scopes }: DebugProtocol.ScopesResponse['body'] = await session.customRequest('scopes', { frameId });
  const read = async (scope: DebugProtocol.Scope): Promise<ScopedVariable[]> => {
    const { variablesReference } = scope;
    const answer: DebugProtocol.VariablesResponse['body'] = await session.customRequest('variables', {
      variablesReference,
      count: MOST_PER_SCOPE,
    });
    return answer.variables.map((variable) => ({ ...variable, scope }));
  };
  return (await Promise.all(scopes.filter((scope) => !scope.expensive).map(read))).flat();
}
