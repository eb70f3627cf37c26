import type * as vscode from 'vscode';
import type { SuspectList } from '../../debugger/link/origins';
import { request } from './custom-messages';
import { selectedFrameId, type StopTracker } from './stop-tracker';

export function isAtCondition(stops: StopTracker): boolean {
  return stops.session !== undefined && stops.reasonOf(stops.session) === 'exception';
}

/** What the code of the selected frame was working on. */
export function suspectsOf(session: vscode.DebugSession): Promise<SuspectList> {
  return request(session, 'rscope/suspects', { frameId: selectedFrameId() });
}
