export type System = 'linux' | 'darwin' | 'windows';

const SYSTEMS: Partial<Record<NodeJS.Platform, System>> = { win32: 'windows', darwin: 'darwin' };

/** Any other Unix counts as Linux. */
export const SYSTEM: System = SYSTEMS[process.platform] ?? 'linux';

export const IS_WINDOWS = SYSTEM === 'windows';

export const FILE_NAMES_IGNORE_CASE = SYSTEM !== 'linux';
