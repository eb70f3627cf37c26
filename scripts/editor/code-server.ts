import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { ensureCodeServer } from './install-code-server';

export interface CodeServerOptions {
  /** Where this VS Code keeps its settings and extensions. */
  readonly profile: string;
  /** The settings that a new profile starts with. */
  readonly settings: object;
  readonly vsix?: string;
}

export interface CodeServer {
  /** `http://127.0.0.1:PORT` */
  readonly origin: string;
  readonly password: string;
  stop(): Promise<void>;
}

function prepareProfile({ profile, settings }: CodeServerOptions): string[] {
  const settingsFile = path.join(profile, 'data/User/settings.json');
  fs.mkdirSync(path.dirname(settingsFile), { recursive: true });
  if (!fs.existsSync(settingsFile)) fs.writeFileSync(settingsFile, JSON.stringify(settings, null, 2));
  // Left alone, code-server would read or write a configuration in the user's home folder.
  const config = path.join(profile, 'config.yaml');
  fs.writeFileSync(config, 'auth: password\nbind-addr: 127.0.0.1:0\n');
  return [
    `--config=${config}`,
    `--user-data-dir=${path.join(profile, 'data')}`,
    `--extensions-dir=${path.join(profile, 'extensions')}`,
  ];
}

function originOnceListening(server: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let log = '';
    const read = (chunk: Buffer): void => {
      log = (log + chunk.toString()).slice(-10_000);
      const origin = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log)?.[1];
      if (origin) resolve(origin);
    };
    server.stdout?.on('data', read);
    server.stderr?.on('data', read);
    server.on('exit', () => reject(new Error(`code-server ended before it was ready:\n${log}`)));
  });
}

/** Serves VS Code on a free loopback port, behind a generated password. It ends with this process. */
export async function startCodeServer(options: CodeServerOptions): Promise<CodeServer> {
  const command = [ensureCodeServer(), ...prepareProfile(options)];
  const password = randomBytes(12).toString('hex');
  const overrides = { PORT: undefined, CODE_SERVER_HOST: undefined, HASHED_PASSWORD: undefined };
  const env = { ...process.env, ...overrides, PASSWORD: password, EXTENSIONS_GALLERY: '{}' };
  if (options.vsix) {
    execFileSync(process.execPath, [...command, '--force', '--install-extension', options.vsix], { env });
  }
  const flags = ['telemetry', 'update-check', 'workspace-trust', 'proxy', 'getting-started-override'];
  // In a process group of its own, so that its extension hosts can be ended with it.
  const server = spawn(process.execPath, [...command, ...flags.map((flag) => `--disable-${flag}`)], {
    env,
    detached: true,
  });
  const ended = once(server, 'exit');
  const kill = (): void => {
    const isRunning = server.exitCode === null && server.signalCode === null;
    if (server.pid && isRunning) process.kill(-server.pid, 'SIGKILL');
  };
  process.once('exit', kill);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(130));
  const stop = async (): Promise<void> => {
    kill();
    await ended;
  };
  return { origin: await originOnceListening(server), password, stop };
}
