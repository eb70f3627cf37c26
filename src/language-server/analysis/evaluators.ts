// The library functions that run their arguments somewhere else than where they are written, or not at all.

/** Each one's formals up to the block that it runs in an environment of its own. */
export const BLOCK_RUNNERS: ReadonlyMap<string, { kind: 'local' | 'data'; formals: string[] }> = new Map([
  ['local', { kind: 'local', formals: ['expr'] }],
  ['test_that', { kind: 'local', formals: ['desc', 'code'] }],
  ['with', { kind: 'data', formals: ['data', 'expr'] }],
  ['within', { kind: 'data', formals: ['data', 'expr'] }],
]);

/** These run all their other arguments among the columns of the first. */
export const DATA_VERBS: ReadonlySet<string> = new Set([
  ...['subset', 'transform', 'mutate', 'transmute', 'filter', 'select', 'arrange', 'summarise', 'summarize'],
  ...['group_by', 'count', 'distinct', 'rename', 'pull', 'reframe', 'slice_min', 'slice_max'],
]);

export const QUOTERS: ReadonlySet<string> = new Set([
  ...['quote', 'bquote', 'substitute', 'expression', 'alist', 'missing'],
  ...['expr', 'enquo', 'enexpr', 'ensym'],
]);

/** These may skip an argument, or run it more than once. */
export const BRANCHERS: ReadonlySet<string> = new Set(['switch', 'try', 'tryCatch', 'on.exit', 'ifelse']);

/** These force the arguments of the function that they apply. */
export const FORCING_FUNCTIONALS: ReadonlySet<string> = new Set([
  ...['lapply', 'sapply', 'vapply', 'mapply', 'Map', 'Reduce', 'apply', 'eapply', 'tapply', 'map', 'map2'],
]);

export const ATTACHERS: ReadonlySet<string> = new Set(['library', 'require']);

/** These bind the name in their first argument to their second. */
export const ASSIGNERS: ReadonlySet<string> = new Set(['assign', 'delayedAssign', 'setGeneric']);

/** These pass their left side as the first argument of their right. */
export const PIPES: ReadonlySet<string> = new Set(['|>', '%>%', '%!>%', '%<>%', '%T>%']);
