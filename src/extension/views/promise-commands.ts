// Each command serves a row of the Promises view, a row of the Variables view, and the Command Palette.
import * as vscode from 'vscode';
import type { Place, PromiseAddress, PromiseRecord, VariableMenuContext } from '../../debugger/link/custom';
import { registerCommand } from '../launch/commands';
import { request } from '../session/custom-messages';
import type { StopTracker } from '../session/stop-tracker';
import { reveal } from '../text/places';
import { chooseVariable, type VariableRow } from './variable-row';

type Target = PromiseRecord | VariableRow | undefined;

const isRecord = (target: Target): target is PromiseRecord => target !== undefined && 'state' in target;

async function addressOf(
  session: vscode.DebugSession,
  kind: VariableMenuContext,
  target: Target,
): Promise<PromiseAddress | undefined> {
  return isRecord(target) ? { promiseId: target.id } : chooseVariable(session, kind, target);
}

async function force(session: vscode.DebugSession, target: Target): Promise<void> {
  const address = await addressOf(session, 'pendingPromise', target);
  if (address) await request(session, 'rscope/forcePromise', address);
}

async function goBackToForce(session: vscode.DebugSession, target: Target): Promise<void> {
  const address = await addressOf(session, 'forcedPromise', target);
  if (address) await request(session, 'rscope/backToForce', address);
}

async function goTo(place: Place | undefined, verb: string): Promise<void> {
  if (!place) throw new Error(`This promise was not ${verb} in a file of yours.`);
  await reveal(place);
}

async function goToWhereForced(session: vscode.DebugSession, target: Target): Promise<void> {
  if (isRecord(target)) return goTo(target.forcedAt, 'forced');
  const address = await chooseVariable(session, 'forcedPromise', target);
  if (address) await goTo((await request(session, 'rscope/whereForced', address)).place, 'forced');
}

export function registerPromiseCommands(stops: StopTracker): vscode.Disposable {
  return vscode.Disposable.from(
    registerCommand('rscope.forcePromise', (target: Target) => force(stops.requireSession(), target)),
    registerCommand('rscope.goToWhereForced', (target: Target) =>
      goToWhereForced(stops.requireSession(), target),
    ),
    registerCommand('rscope.goBackToForce', (target: Target) =>
      goBackToForce(stops.requireSession(), target),
    ),
    registerCommand('rscope.goToWhereWritten', (promise: PromiseRecord) =>
      goTo(promise.writtenAt, 'written'),
    ),
  );
}
