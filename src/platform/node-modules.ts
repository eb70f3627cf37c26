// Node's own modules that few runs need. To import one would add its loading to every start-up.
/* eslint-disable @typescript-eslint/no-require-imports */
import type ChildProcesses from 'node:child_process';
import type Crypto from 'node:crypto';
import type Inspector from 'node:inspector';
import type Tty from 'node:tty';

export const childProcesses = (): typeof ChildProcesses => require('node:child_process');
export const cryptography = (): typeof Crypto => require('node:crypto');
export const inspector = (): typeof Inspector => require('node:inspector');
export const tty = (): typeof Tty => require('node:tty');
