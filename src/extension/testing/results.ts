// Shows what one launch tells of its tests.
import * as vscode from 'vscode';
import type { Place } from '../../debugger/link/custom';
import type { Finding, TestNews, TestOutcome } from '../../debugger/link/testing';
import { rangeOf } from '../text/places';
import { type FilePlan, leavesOf } from './plan';
import type { TestTree } from './tree';

const LONGEST_COMPLAINT = 4000;

const locationOf = (place: Place): vscode.Location =>
  new vscode.Location(vscode.Uri.file(place.path), rangeOf(place));

const isProblem = ({ type }: Finding): boolean => type === 'failure' || type === 'error';

function messageOf({ message, place, stack, values }: Finding): vscode.TestMessage {
  const shown = values
    ? vscode.TestMessage.diff(message, values.expected, values.actual)
    : new vscode.TestMessage(message);
  if (place !== null) shown.location = locationOf(place);
  if (stack.length > 1) {
    shown.stackTrace = stack.map((call) => {
      const { uri, range } = locationOf(call.place);
      return new vscode.TestMessageStackFrame(call.name, uri, range.start);
    });
  }
  return shown;
}

export class Results {
  /** What has begun and not ended, with its own failures and errors. */
  private readonly running = new Map<vscode.TestItem, Finding[]>();
  private readonly waiting: Set<vscode.TestItem>;
  private readonly unfinishedFiles: Set<vscode.TestItem>;
  private errorOutput = '';

  constructor(
    private readonly run: vscode.TestRun,
    private readonly tree: TestTree,
    plans: readonly FilePlan[],
  ) {
    this.waiting = new Set(plans.flatMap(leavesOf));
    this.unfinishedFiles = new Set(plans.map(({ file }) => file));
  }

  print(category: string | undefined, text: string): void {
    if (category === 'stderr') this.errorOutput = (this.errorOutput + text).slice(-LONGEST_COMPLAINT);
    this.run.appendOutput(text.replace(/\r?\n/g, '\r\n'));
  }

  hear(news: TestNews): void {
    const file = this.tree.fileAt(news.file);
    if (file === undefined) return;
    const item = this.tree.itemOf(file, news.blocks);
    if (news.kind === 'start') {
      this.running.set(item, []);
      if (item.children.size === 0) this.run.started(item);
    } else if (news.kind === 'end') {
      this.unfinishedFiles.delete(item);
      this.running.set(item, news.findings.filter(isProblem));
      this.conclude(item, news.outcome, news.milliseconds);
    } else if (isProblem(news.finding)) {
      this.running.set(item, [...(this.running.get(item) ?? []), news.finding]);
    } else if (news.finding.place !== null) {
      // This puts it beside its line.
      this.run.appendOutput(
        `${news.finding.message.split('\n')[0]}\r\n`,
        locationOf(news.finding.place),
        item,
      );
    }
  }

  /** `hasFailed` tells of a launch that ended by itself, and badly. */
  finish(hasFailed: boolean): void {
    const unfinished = [...this.running.keys()].slice(-1);
    for (const item of [...this.running.keys()]) this.conclude(item, 'skipped');
    for (const item of this.waiting) this.run.skipped(item);
    if (!hasFailed) return;
    const complaint = new vscode.TestMessage(this.errorOutput.trim() || 'The tests could not be run.');
    for (const item of unfinished.length > 0 ? unfinished : this.unfinishedFiles)
      this.run.errored(item, complaint);
  }

  /** VS Code works out the state of a group from what is in it. */
  private conclude(item: vscode.TestItem, outcome: TestOutcome, milliseconds?: number): void {
    const problems = this.running.get(item) ?? [];
    this.running.delete(item);
    this.waiting.delete(item);
    const messages = problems.map(messageOf);
    if (problems.some(({ type }) => type === 'error')) this.run.errored(item, messages, milliseconds);
    else if (problems.length > 0) this.run.failed(item, messages, milliseconds);
    else if (outcome === 'passed' && item.children.size === 0) this.run.passed(item, milliseconds);
    else if (item.children.size === 0) this.run.skipped(item);
  }
}
