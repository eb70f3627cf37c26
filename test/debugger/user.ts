// Plays a user of the debugger. Places are named by the code that is written there.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import { onTestFinished } from 'vitest';

export const END = 'the end';
export const IDLE = 'the prompt';
const THREAD = { threadId: 1 };

/** A script without the indentation that it has in the test. */
export function dedent(text) {
  const margin = /^\n( *)/.exec(text)?.[1] ?? '';
  return text.replace(/^\n/, '').replace(new RegExp(`^${margin}`, 'gm'), '');
}

export class User extends DebugClient {
  output = { stdout: '', stderr: '', console: '', important: '' };
  frames = [];
  stop = null;
  exitCode = null;
  folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-debug-')));
  adapter;

  #texts = new Map();
  #arrivals = [];
  #onArrival = () => {};

  /** `files` is the text of main.R, or several files by name. */
  constructor(files, variables = {}) {
    super('node', '', 'rscope');
    const env = { ...process.env, LC_ALL: 'en_US.UTF-8', TZ: 'UTC', ...variables };
    this.adapter = spawn(process.execPath, ['dist/cli.js', '--dap'], { env });
    for (const [name, text] of Object.entries(typeof files === 'string' ? { 'main.R': files } : files)) {
      this.save(name, text);
    }
    this.connect(this.adapter.stdout, this.adapter.stdin);
    this.adapter.stdin.on('error', () => {});
    this.on('output', ({ body }) => (this.output[body.category] += body.output));
    this.on('exited', ({ body }) => (this.exitCode = body.exitCode));
    for (const name of ['stopped', 'terminated']) {
      this.on(name, (event) => {
        this.#arrivals.push(event);
        this.#onArrival();
      });
    }
    onTestFinished(() => {
      this.adapter.kill('SIGKILL');
      fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
    });
  }

  pathOf(name) {
    return path.join(this.folder, name);
  }

  /** Saves a file with some of its code replaced, as the user does in an editor. */
  edit(old, now) {
    const { name } = this.placeOf(old);
    this.#texts.set(
      name,
      this.#texts.get(name).replace(old, () => now),
    );
    fs.writeFileSync(this.pathOf(name), this.#texts.get(name));
  }

  /** Sends the lines from the one that has `first` to the one that has `last`. It does not wait for a stop. */
  sendLines(first, last = first, options = {}) {
    const { name, line } = this.placeOf(first);
    const text = this.#texts
      .get(name)
      .split('\n')
      .slice(line - 1, this.placeOf(last).line)
      .join('\n');
    return this.ask('rscope/run', { path: this.pathOf(name), line, column: 1, text, ...options });
  }

  async run(first, last, options) {
    await this.sendLines(first, last, options);
    return this.arrive();
  }

  reload = (name = 'main.R') => this.ask('rscope/reload', { path: this.pathOf(name), rewind: false });
  rewind = (name = 'main.R') => this.press('rscope/reload', { path: this.pathOf(name), rewind: true });

  save(name, content) {
    const isText = typeof content === 'string';
    if (isText && !this.#texts.has(name)) this.#texts.set(name, dedent(content));
    fs.mkdirSync(path.dirname(this.pathOf(name)), { recursive: true });
    fs.writeFileSync(this.pathOf(name), isText ? dedent(content) : content);
  }

  async ask(command, args = {}) {
    return (await this.send(command, args)).body;
  }

  /** The message with which a request is refused. */
  refusal(command, args) {
    return this.send(command, args).then(
      () => Promise.reject(new Error(`${command} was not refused`)),
      (error) => error.message,
    );
  }

  initialize(capabilities = {}) {
    const supports = { supportsProgressReporting: true, supportsInvalidatedEvent: true };
    return this.ask('initialize', { adapterID: 'rscope', ...supports, ...capabilities });
  }

  /** Starts the program, and does not wait for it to stop. */
  async begin({ at = [], functions = [], filters = { error: '' }, ...attributes } = {}) {
    await this.initialize();
    await this.ask('launch', {
      program: this.pathOf('main.R'),
      ...(attributes.interactive && { cwd: this.folder }),
      ...attributes,
    });
    await this.breakAt(...at);
    await this.ask('setFunctionBreakpoints', { breakpoints: functions.map((name) => ({ name })) });
    const filterOptions = Object.entries(filters).map(([filterId, condition]) => ({ filterId, condition }));
    await this.ask('setExceptionBreakpoints', { filters: [], filterOptions });
    await this.ask('configurationDone');
  }

  placeOf(code) {
    for (const [name, text] of this.#texts) {
      const lines = text.slice(0, text.indexOf(code)).split('\n');
      if (text.includes(code)) return { name, line: lines.length, column: lines.at(-1).length + 1 };
    }
    throw new Error(`No file has the code ${code}`);
  }

  /** Each breakpoint is some code on its line, or `{ code, inLine, ...options }`. Gives where they were bound. */
  async breakAt(...wanted) {
    const bound = [];
    const placed = wanted
      .map((given) => (typeof given === 'string' ? { code: given } : given))
      .map(({ code, inLine, ...options }) => {
        const { name, line, column } = this.placeOf(code);
        return { name, breakpoint: { line, column: inLine ? column : undefined, ...options } };
      });
    for (const name of this.#texts.keys()) {
      const breakpoints = placed.filter((entry) => entry.name === name).map((entry) => entry.breakpoint);
      const answer = await this.ask('setBreakpoints', { source: { path: this.pathOf(name) }, breakpoints });
      bound.push(...answer.breakpoints);
    }
    return bound;
  }

  async breakOnData(name, accessType = 'write') {
    const { scope } = await this.variable(name);
    const { dataId } = await this.ask('dataBreakpointInfo', { ...scope, name });
    await this.ask('setDataBreakpoints', { breakpoints: [{ dataId, accessType }] });
  }

  /** The first line of the code in a range. */
  codeAt({ source, line, column, endLine, endColumn }) {
    const text = this.#texts.get(path.relative(this.folder, source?.path ?? '').replaceAll(path.sep, '/'));
    const end = endLine === line ? endColumn - 1 : undefined;
    return text?.split('\n')[line - 1].slice(column - 1, end) ?? `(${source?.name})`;
  }

  /** The code at which the program is stopped. */
  get here() {
    if (this.stop === null) return END;
    return this.stop.reason === 'idle' ? IDLE : this.codeAt(this.frames[0]);
  }

  get stack() {
    return this.frames.map((frame) => frame.name);
  }

  async arrive() {
    while (this.#arrivals.length === 0) await new Promise((resolve) => (this.#onArrival = resolve));
    const { event, body } = this.#arrivals.shift();
    this.stop = event === 'stopped' ? body : null;
    this.frames = this.stop === null ? [] : (await this.ask('stackTrace', THREAD)).stackFrames;
    return this.here;
  }

  async printed(text, category = 'stdout') {
    while (!this.output[category].includes(text)) await once(this, 'output');
  }

  async press(command, args = {}) {
    await this.ask(command, { ...THREAD, ...args });
    return this.arrive();
  }

  /** Where each of `count` presses leads, or each until the end. */
  async pressRepeatedly(command, count = 100) {
    const places = [];
    while (places.length < count && places.at(-1) !== END) places.push(await this.press(command));
    return places;
  }

  /** This stop and all that Continue leads to. */
  async allStops() {
    return this.here === END ? [END] : [this.here, ...(await this.pressRepeatedly('continue'))];
  }

  async scopes(frame = 0) {
    return (await this.ask('scopes', { frameId: this.frames[frame].id })).scopes;
  }

  async scopeNames(frame = 0) {
    return (await this.scopes(frame)).map((scope) => scope.name);
  }

  async expand({ variablesReference }, paging = {}) {
    return (await this.ask('variables', { variablesReference, ...paging })).variables;
  }

  /** The rows under a scope or variable, as names with their texts. */
  async rows(parent, paging) {
    return Object.fromEntries((await this.expand(parent, paging)).map((row) => [row.name, row.value]));
  }

  async variable(name, frame = 0) {
    for (const scope of await this.scopes(frame)) {
      const row = (await this.expand(scope)).find((candidate) => candidate.name === name);
      if (row !== undefined) return { ...row, scope: { variablesReference: scope.variablesReference } };
    }
    throw new Error(`No scope has ${name}`);
  }

  async valueOf(name, frame = 0) {
    return (await this.variable(name, frame)).value;
  }

  /** The result, or the words of the refusal. */
  evaluateIn(context, expression, frame = 0) {
    return this.ask('evaluate', { expression, context, frameId: this.frames[frame].id }).then(
      (body) => body.result,
      (error) => error.message,
    );
  }

  watch = (code, frame) => this.evaluateIn('watch', code, frame);
  hover = (code, frame) => this.evaluateIn('hover', code, frame);
  type = (code, frame) => this.evaluateIn('repl', code, frame);
}

/** Starts a program, and waits for its first stop or its end. */
export async function debug(files, options) {
  const user = new User(files);
  await user.begin(options);
  await user.arrive();
  return user;
}

/** Starts a live session with no program, and waits for its prompt. */
export function goLive(files, options) {
  return debug(files, { program: undefined, interactive: true, ...options });
}
