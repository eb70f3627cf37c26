// The library functions that run their arguments somewhere else than where they are written, or not at all,
// and those that take a name or code in a string.

/** A set from words that are written with spaces between them. */
export function setOf(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** Each row gives some functions, and the formals that they share. */
function formalsTable(rows: Record<string, string>): ReadonlyMap<string, readonly string[]> {
  return new Map(
    Object.entries(rows).flatMap(([names, formals]) =>
      [...setOf(names)].map((name) => [name, [...setOf(formals)]] as const),
    ),
  );
}

/** Each one's formals up to the block that it runs in an environment of its own. */
export const BLOCK_RUNNERS = formalsTable({
  local: 'expr',
  'test_that describe it': 'desc code',
  'with within': 'data expr',
});

/** These run all their other arguments among the columns of the first. */
export const DATA_VERBS = setOf(`
  subset transform mutate transmute filter select arrange summarise summarize group_by count add_count tally
  distinct rename relocate pull reframe slice slice_min slice_max slice_sample slice_head slice_tail top_n rowwise nest_by ungroup
  pivot_longer pivot_wider gather spread separate unite nest unnest fill drop_na complete expand
  glue_data str_glue_data`);

/** These run their arguments among columns that come from elsewhere. */
export const MAPPERS = setOf('aes vars join_by');

/** In a verb, these take names of columns from variables, and never from columns. */
export const SELECTORS = setOf('all_of any_of starts_with ends_with contains matches num_range');

/** These run their right side among the names that their left side gives. */
export const EXPOSERS = setOf('%$% %do% %dopar%');

/** A named argument of these is a variable for the others. */
export const SELF_MASKERS = setOf('tibble lst glue str_glue glue_sql');

/** The functions given to these run among the fields of an object. */
export const CLASS_BUILDERS = setOf('setRefClass methods');

export const QUOTERS = setOf('quote bquote substitute expression alist expr exprs quo quos evalq curve');

/** Those of them that quote only their first argument. */
export const FIRST_QUOTERS = setOf('bquote substitute evalq curve');

/** These take a formula for a function, or for a condition and its value. Nothing shows its code. */
export const LAMBDA_TAKERS = setOf(`
  map map_chr map_dbl map_int map_lgl map_df map_dfr map_dfc map_vec map_if map_at map2 map2_chr map2_dbl
  map2_int map2_lgl imap imap_chr imap_dbl pmap pmap_chr pmap_dbl walk walk2 iwalk pwalk keep discard reduce
  accumulate detect every some modify across if_any if_all where case_when case_match as_function as_mapper`);

/** These may skip an argument, or run it more than once. */
export const BRANCHERS = setOf('switch try tryCatch on.exit ifelse replicate');

/** These call the functions that are passed to them by the names of classes of condition. */
export const CATCHERS = setOf('tryCatch withCallingHandlers');

/** These run their code later. */
export const DEFERRERS = setOf('on.exit defer delayedAssign');

/** Each one's formals up to the function that it applies, which may be named in a string. */
export const FUNCTIONALS = formalsTable({
  'lapply sapply vapply': 'X FUN',
  'mapply match.fun Vectorize': 'FUN',
  'Map Reduce Filter Find Position Negate': 'f',
  'do.call': 'what',
  exec: '.fn',
  apply: 'X MARGIN FUN',
  eapply: 'env FUN',
  rapply: 'object f',
  tapply: 'X INDEX FUN',
  by: 'data INDICES FUN',
  'outer kronecker': 'X Y FUN',
  sweep: 'x MARGIN STATS FUN',
  aggregate: 'x by FUN',
  ave: 'x ... FUN',
  combn: 'x m FUN',
});

/** The same where a string names no function. For purrr it is the name of an element. */
export const MAPS = formalsTable({
  'map map_chr map_dbl map_int map_lgl map_df map_dfr map_vec imap walk iwalk reduce accumulate': '.x .f',
  'map2 map2_chr map2_dbl map2_int map2_lgl walk2': '.x .y .f',
  'pmap pmap_chr pmap_dbl pwalk': '.l .f',
  'optimize optimise uniroot integrate nlm': 'f',
});

/** Each one's formals up to a string that names a function. */
export const FUNCTION_NAMERS = formalsTable({
  'UseMethod NextMethod': 'generic',
  'standardGeneric setMethod getMethod selectMethod existsMethod hasMethod isGeneric showMethods getS3method':
    'f',
  'registerS3method .S3method methods': 'generic',
  'debug debugonce undebug isdebugged trace untrace formals body args formalArgs': 'fun',
});

/** These look up the variables that their first argument names. */
export const GETTERS = setOf('get get0 exists mget dynGet');

/** These take the name of a variable first, and do something else with it. */
export const NAME_TAKERS = setOf('detach find getFunction hasArg');

export const REMOVERS = setOf('rm remove');

/** These bind the name in their first argument to their second. */
export const ASSIGNERS = setOf('assign delayedAssign makeActiveBinding setGeneric');

/** Their first argument is a word, and no variable. */
export const PACKAGE_TAKERS = setOf('library require p_load');

/** These evaluate the code between braces in their strings. */
export function takesTemplates(name: string): boolean {
  return /^(glue(_data|_sql|_col|_safe)?|str_glue(_data)?|str_interp|cli_\w+|pluralize|format_(inline|message|warning|error)|log_(trace|debug|info|success|warn|error|fatal))$/.test(
    name,
  );
}

/** These pass their left side as the first argument of their right. */
export const PIPES = setOf('|> %>% %!>% %<>% %T>%');
