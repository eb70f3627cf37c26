import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { NodeHost } from '../../../src/runtime/host/node-host';

const DENIED = { error: 'Permission denied' };

/** A host that lives in a temporary folder of its own, and changes nothing outside it. */
export class ConfinedHost extends NodeHost {
  readonly root;

  constructor(write) {
    const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'rscope-fuzz-')));
    const env = { HOME: root, TZ: 'UTC', RSCOPE_TRACE: '1' };
    super({ cwd: root, env, console: { write, readLine: () => null } });
    this.root = root;
    fs.mkdirSync(this.temporaryDirectory());
  }

  isInside(file) {
    return path.resolve(this.workingDirectory(), file).startsWith(this.root + path.sep);
  }

  dispose() {
    fs.rmSync(this.root, { recursive: true, force: true });
  }

  temporaryDirectory() {
    return `${this.workingDirectory()}/temporary`;
  }

  sleep() {}

  setWorkingDirectory() {
    return DENIED;
  }

  // A folder that lost its permissions could not be removed at the end.
  changeFile() {
    return DENIED;
  }

  writeFile(file, bytes, mode) {
    return this.isInside(file) ? super.writeFile(file, bytes, mode) : DENIED;
  }

  makeDirectory(folder, recursive) {
    return this.isInside(folder) ? super.makeDirectory(folder, recursive) : DENIED;
  }

  remove(file, recursive) {
    return this.isInside(file) ? super.remove(file, recursive) : DENIED;
  }

  rename(from, to) {
    return this.isInside(from) && this.isInside(to) ? super.rename(from, to) : DENIED;
  }
}
