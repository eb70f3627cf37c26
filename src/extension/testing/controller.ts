// testthat's tests in VS Code's Testing view.
import * as vscode from 'vscode';
import type { TestFile } from '../../debugger/link/testing';
import { Discovery } from './discovery';
import { launchTests } from './launching';
import { type FilePlan, leavesOf, plansOf } from './plan';
import { Results } from './results';
import { childrenOf, TestTree } from './tree';

function testFileOf(tree: TestTree, { file, items }: FilePlan): TestFile {
  const blocks = items.includes(file) ? [] : items.flatMap((item) => tree.choiceOf(item) ?? []);
  return { path: file.uri?.fsPath ?? '', blocks };
}

async function runPackage(
  tree: TestTree,
  run: vscode.TestRun,
  all: FilePlan[],
  isDebugging: boolean,
): Promise<void> {
  for (const { file } of all) if (file.error) run.errored(file, new vscode.TestMessage(file.error));
  const plans = all.filter(({ file }) => !file.error);
  if (plans.length === 0) return;
  for (const item of plans.flatMap(leavesOf)) run.enqueued(item);
  const name = `Tests of ${plans[0].file.parent?.label}`;
  const files = plans.map((plan) => testFileOf(tree, plan));
  await launchTests({ name, files, isDebugging }, run, new Results(run, tree, plans));
}

export function registerTesting(): vscode.Disposable {
  const controller = vscode.tests.createTestController('rscope', 'R (testthat)');
  const tree = new TestTree(controller);
  const discovery = new Discovery(tree);
  controller.resolveHandler = controller.refreshHandler = (): Promise<void> => discovery.scan();

  async function runRequest(request: vscode.TestRunRequest): Promise<void> {
    // A launch knows a block by its line, and the last edit may not have been read yet.
    for (const file of tree.paths) discovery.read(vscode.Uri.file(file));
    const isDebugging = request.profile?.kind === vscode.TestRunProfileKind.Debug;
    const included = request.include ?? childrenOf({ children: controller.items });
    const run = controller.createTestRun(request);
    try {
      for (const plans of plansOf(included, request.exclude ?? []))
        if (!run.token.isCancellationRequested) await runPackage(tree, run, plans, isDebugging);
    } finally {
      run.end();
    }
  }
  controller.createRunProfile('Run', vscode.TestRunProfileKind.Run, runRequest, true);
  controller.createRunProfile('Debug', vscode.TestRunProfileKind.Debug, runRequest, true);
  return vscode.Disposable.from(discovery, controller);
}
