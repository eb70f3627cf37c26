const NAMES = `
  ...elt ...length ...names .C .Call .External .External2 .Fortran .Primitive .class2 .subset .subset2
  Arg Conj Exec Im Mod Re Tailcall UseMethod abs acos acosh all any anyNA as.call as.character as.complex
  as.double as.environment as.integer as.logical as.numeric as.raw asin asinh atan atanh attr attr<-
  attributes attributes<- baseenv browser c call ceiling class class<- cos cosh cospi crossprod cummax cummin
  cumprod cumsum declare digamma dim dim<- dimnames dimnames<- emptyenv enc2native enc2utf8 environment<- exp
  expm1 expression floor forceAndCall gamma gc.time globalenv interactive invisible is.array is.atomic is.call
  is.character is.complex is.double is.environment is.expression is.finite is.function is.infinite is.integer
  is.language is.list is.logical is.matrix is.na is.name is.nan is.null is.numeric is.object is.pairlist
  is.raw is.recursive is.single is.symbol isS4 length length<- levels<- lgamma list log log10 log1p log2 max
  min missing names names<- nargs nzchar oldClass oldClass<- on.exit pos.to.env proc.time prod quote range rep
  retracemem return round seq.int seq_along seq_len sign signif sin sinh sinpi sqrt standardGeneric
  storage.mode<- substitute sum switch tan tanh tanpi tcrossprod tracemem trigamma trunc unclass untracemem xtfrm`;

/** GNU R's primitives that are written as ordinary calls. It lays out an `if` in their arguments differently. */
export const PREFIX_PRIMITIVES: ReadonlySet<string> = new Set(NAMES.trim().split(/\s+/));
