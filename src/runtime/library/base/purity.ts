// Which of base's builtins are pure. `Options.isPure` says what that promises.
import type { Definition } from '../../eval/native';

const OPERATORS = '+ - * / ^ %% %/% %*% < <= > >= == != ! & | : [ [[ $ .subset .subset2';

const TYPES = `typeof class oldClass inherits unclass is.null is.logical is.integer is.double is.numeric is.complex
  is.character is.raw is.list is.atomic is.vector is.recursive is.matrix is.array is.object isS4 is.function
  is.environment is.pairlist is.expression is.primitive is.symbol is.call is.language is.na is.nan is.finite is.infinite anyNA isTRUE getOption isFALSE identical
  as.logical as.integer as.double as.complex as.character as.raw as.vector as.list.default`;

const STRUCTURE = `length lengths names dim dimnames nrow ncol attr attributes structure drop length<- names<- dim<-
  dimnames<- attr<- attributes<- class<- oldClass<- levels<- storage.mode<- dim.data.frame .row_names_info .set_row_names`;

const VECTORS = `c list unlist vector logical integer double numeric complex character raw rep rep.int rep_len seq_len
  seq_along seq.int seq.default rev.default which which.min which.max any all match %in% tabulate findInterval
  unique.default duplicated.default anyDuplicated.default is.unsorted order sort.int .bincode .rankComplete`;

const NUMBERS = `abs sign sqrt floor ceiling trunc round signif exp expm1 log log2 log10 log1p cos sin tan acos asin atan
  atan2 cosh sinh tanh gamma lgamma beta lbeta choose lchoose Re Im Mod Arg Conj sum prod min max range mean.default
  pmin pmax pmin.int pmax.int cumsum cumprod cummin cummax bitwAnd bitwOr bitwXor bitwNot bitwShiftL bitwShiftR
  intToBits rawToBits packBits sinpi cospi tanpi asinh acosh atanh`;

const ARRAYS = `matrix array t.default aperm.default crossprod tcrossprod rowSums colSums rowMeans colMeans
  solve.default`;

const TEXT = `nchar nzchar substr substring substr<- paste paste0 sprintf strsplit strrep startsWith endsWith toupper
  tolower chartr trimws strtoi utf8ToInt intToUtf8 charToRaw rawToChar grepl grep sub gsub regexpr gregexpr
  regexec substring<- strtrim casefold formatC pmatch make.names make.unique`;

const DATES = '.daysToSeconds .daysToPosixlt .posixltToDays .monthNumbers .addMonths';

export const PURE_NAMES: ReadonlySet<string> = new Set(
  [OPERATORS, TYPES, STRUCTURE, VECTORS, NUMBERS, ARRAYS, TEXT, DATES].flatMap((names) => names.split(/\s+/)),
);

/** Beside the groups that are discreet as a whole. */
export const DISCREET_NAMES: ReadonlySet<string> = new Set(
  'cat writeLines nargs ...length ...elt proc.time deparse sys.call match.call'.split(' '),
);

export function withPurity(definition: Definition): Definition {
  if (definition.kind !== 'builtin' && definition.kind !== 'primitive') return definition;
  const isPure = PURE_NAMES.has(definition.name);
  const isDiscreet = DISCREET_NAMES.has(definition.name);
  return isPure || isDiscreet
    ? { ...definition, options: { ...definition.options, isPure, isDiscreet } }
    : definition;
}
