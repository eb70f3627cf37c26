// One debug session, which runs tests of one package.
import { randomUUID } from 'node:crypto';
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import type { TestFile } from '../../debugger/link/testing';
import { DEBUG_TYPE } from '../launch/adapter';
import type { Results } from './results';

/** Run shows nothing of the debugger. */
const UNSEEN = {
  noDebug: true,
  suppressDebugToolbar: true,
  suppressDebugStatusbar: true,
  suppressDebugView: true,
};

const CLEAN_UP_MILLISECONDS = 10_000;

export interface TestLaunch {
  readonly name: string;
  readonly files: readonly TestFile[];
  readonly isDebugging: boolean;
}

/** Settles when the session is over. */
export async function launchTests(
  { name, files, isDebugging }: TestLaunch,
  run: vscode.TestRun,
  results: Results,
): Promise<void> {
  const testLaunchId = randomUUID();
  let session: vscode.DebugSession | undefined;
  let exitCode = 0;
  let secondStop: NodeJS.Timeout | undefined;
  let markEnded = (): void => {};
  const ended = new Promise<void>((resolve) => (markEnded = resolve));
  // For a session that belongs to a test run, stopDebugging() would only cancel that run again.
  const stop = (): void => {
    if (!run.token.isCancellationRequested || session === undefined) return;
    session.customRequest('terminate').then(undefined, markEnded);
    // A run can be cancelled only once, so the second Stop, which ends endless clean-up, is pressed here.
    secondStop ??= setTimeout(stop, CLEAN_UP_MILLISECONDS);
  };
  const tracker: vscode.DebugAdapterTracker = {
    onDidSendMessage({ event, body }: Partial<DebugProtocol.Event>): void {
      if (event === 'rscope/test') results.hear(body);
      else if (event === 'output') results.print(body.category, body.output);
      else if (event === 'exited') exitCode = body.exitCode;
      else if (event === 'process') stop();
    },
  };
  const subscriptions = vscode.Disposable.from(
    vscode.debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, {
      createDebugAdapterTracker(started): vscode.DebugAdapterTracker | undefined {
        if (started.configuration.testLaunchId !== testLaunchId) return undefined;
        session = started;
        return tracker;
      },
    }),
    vscode.debug.onDidTerminateDebugSession(({ id }) => id === session?.id && markEnded()),
    run.token.onCancellationRequested(stop),
  );

  const program = files[0].path;
  const configuration = {
    ...{ type: DEBUG_TYPE, request: 'launch', name, program, tests: files, testLaunchId },
    internalConsoleOptions: isDebugging ? 'openOnSessionStart' : 'neverOpen',
  };
  const folder = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(program));
  try {
    const hasStarted = await vscode.debug.startDebugging(folder, configuration, {
      ...(isDebugging ? {} : UNSEEN),
      testRun: run,
    });
    if (hasStarted) await ended;
    results.finish(!run.token.isCancellationRequested && (!hasStarted || exitCode !== 0));
  } finally {
    clearTimeout(secondStop);
    subscriptions.dispose();
  }
}
