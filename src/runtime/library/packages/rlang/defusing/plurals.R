# Defusing and collecting several arguments at once.

exprs <- function(..., .named = FALSE, .ignore_empty = c("trailing", "none", "all"), .unquote_names = TRUE) {
  .nameDots(.collectDots("expressions", .ignore_empty, .unquote_names), .named)
}

quos <- function(..., .named = FALSE, .ignore_empty = c("trailing", "none", "all"), .unquote_names = TRUE) {
  .asQuosureList(.nameDots(.collectDots("quosures", .ignore_empty, .unquote_names), .named))
}

enexprs <- function(..., .named = FALSE, .ignore_empty = c("trailing", "none", "all"),
                    .unquote_names = TRUE, .homonyms = c("keep", "first", "last", "error"),
                    .check_assign = FALSE, .ignore_null = "none") {
  .refuseGiven("enexprs", .ignore_null = .ignore_null[[1L]] != "none")
  dots <- .collectDots("expressions", .ignore_empty, .unquote_names, caller = parent.frame())
  if (.check_assign) .warnOfAssignments(dots)
  .resolveHomonyms(.nameDots(dots, .named), .homonyms[[1L]])
}

enquos <- function(..., .named = FALSE, .ignore_empty = c("trailing", "none", "all"),
                   .unquote_names = TRUE, .homonyms = c("keep", "first", "last", "error"),
                   .check_assign = FALSE, .ignore_null = "none") {
  .refuseGiven("enquos", .ignore_null = .ignore_null[[1L]] != "none")
  dots <- .collectDots("quosures", .ignore_empty, .unquote_names, caller = parent.frame())
  if (.check_assign) .warnOfAssignments(dots)
  .asQuosureList(.resolveHomonyms(.nameDots(dots, .named), .homonyms[[1L]]))
}

enquos0 <- function(...) .rawQuosures()

ensym <- function(arg) {
  code <- get_expr(eval_bare(as.call(list(enquo, substitute(arg))), parent.frame()))
  if (is.symbol(code)) return(code)
  if (!is_string(code)) abort("Can't convert to a symbol.")
  as.symbol(code)
}

ensyms <- function(..., .named = FALSE, .ignore_empty = c("trailing", "none", "all"),
                   .unquote_names = TRUE, .homonyms = c("keep", "first", "last", "error"),
                   .check_assign = FALSE, .ignore_null = "none") {
  .refuseGiven("ensyms", .ignore_null = .ignore_null[[1L]] != "none")
  dots <- .collectDots("expressions", .ignore_empty, .unquote_names, caller = parent.frame())
  if (.check_assign) .warnOfAssignments(dots)
  lapply(.resolveHomonyms(.nameDots(dots, .named), .homonyms[[1L]]), function(expr) sym(get_expr(expr)))
}

dots_list <- function(..., .named = FALSE, .ignore_empty = c("trailing", "none", "all"),
                      .preserve_empty = FALSE, .homonyms = c("keep", "first", "last", "error"),
                      .check_assign = FALSE) {
  if (.check_assign) .warnOfAssignments(enquos0(...))
  labels <- if (isTRUE(.named)) names(.nameDots(.collectDots("expressions", .ignore_empty), TRUE))
  dots <- .collectDots("values", .ignore_empty, preserveEmpty = .preserve_empty)
  if (isTRUE(.named)) names(dots) <- labels
  .resolveHomonyms(.nameDots(dots, if (!is.null(.named)) FALSE), .homonyms[[1L]])
}

.warnOfAssignments <- function(dots) {
  if (!any(vapply(dots, function(dot) is_call(get_expr(dot), "<-"), NA))) return()
  warn(c("Using `<-` as argument is often a mistake.", i = "Do you need to use `=` to match an argument?"))
}

dots_values <- function(..., .ignore_empty = c("trailing", "none", "all"), .preserve_empty = FALSE,
                        .homonyms = c("keep", "first", "last", "error"), .check_assign = FALSE) {
  if (.check_assign) .warnOfAssignments(enquos0(...))
  dots <- .collectDots("values", .ignore_empty, preserveEmpty = .preserve_empty)
  .resolveHomonyms(.nameDots(dots, NULL), .homonyms[[1L]])
}

dots_splice <- function(..., .ignore_empty = c("trailing", "none", "all"), .preserve_empty = FALSE,
                        .homonyms = c("keep", "first", "last", "error"), .check_assign = FALSE) {
  dots <- dots_values(
    ..., .ignore_empty = .ignore_empty, .preserve_empty = .preserve_empty, .homonyms = .homonyms,
    .check_assign = .check_assign
  )
  dots <- flatten_if(dots, is_spliced_bare)
  set_names(dots, names2(dots))
}

dots_n <- function(...) nargs()

ll <- function(...) list2(...)

pairlist2 <- function(...) as.pairlist(dots_list(..., .named = NULL, .preserve_empty = TRUE))

# TRUE names every element, FALSE leaves empty names, and NULL drops the names if all are empty.
.nameDots <- function(dots, named) {
  if (is.null(named)) return(if (any(nzchar(names(dots)))) dots else unname(dots))
  if (named) exprs_auto_name(dots) else dots
}

exprs_auto_name <- function(exprs) {
  labels <- names2(exprs)
  isUnnamed <- !nzchar(labels)
  labels[isUnnamed] <- vapply(unclass(exprs)[isUnnamed], as_label, "")
  `names<-`(exprs, labels)
}

quos_auto_name <- function(quos) exprs_auto_name(quos)

.resolveHomonyms <- function(dots, rule, call = parent.frame()) {
  if (rule == "keep") return(dots)
  arg_match0(rule, c("keep", "first", "last", "error"), ".homonyms", call)
  labels <- names2(dots)
  isRepeat <- nzchar(labels) & duplicated(labels, fromLast = rule == "last")
  if (rule != "error" || !any(isRepeat)) return(dots[!isRepeat])
  clashes <- vapply(unique(labels[isRepeat]), function(label) {
    sprintf("Multiple arguments named `%s` at positions %s.", label, .enumerate(which(labels == label)))
  }, "")
  abort(c("Arguments in `...` must have unique names.", set_names(clashes, "x")), call = call)
}
