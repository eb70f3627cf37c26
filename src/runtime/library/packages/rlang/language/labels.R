# Code as short text.

expr_print <- function(x, ...) {
  writeLines(expr_deparse(x, ...))
  invisible(x)
}

# The last line that there is room for gives way to the dots.
.atMostLines <- function(lines, room) {
  if (length(lines) <= room) lines else replace(lines, room, "...")[seq_len(room)]
}

expr_text <- function(expr, width = 60L, nlines = Inf) {
  paste(.atMostLines(deparse(expr, width, backtick = TRUE), nlines), collapse = "\n")
}

expr_name <- function(expr) {
  if (is.symbol(expr)) return(as.character(expr))
  if (.isPronounColumn(expr)) return(as.character(expr[[3L]]))
  if (is.atomic(expr) && length(expr) == 1L) return(as.character(expr))
  if (!is.null(expr) && !is.call(expr) && length(expr) != 1L) {
    abort(sprintf("`expr` must be a string, a symbol, a call, or a literal, not %s.", .describe(expr)))
  }
  gsub("\n.*$", "...", .oneLine(expr))
}

expr_label <- function(expr) {
  if (is.character(expr)) return(encodeString(expr, quote = "\""))
  if (is.null(expr) || is.atomic(expr)) format(expr %||% "NULL") else paste0("`", .oneLine(expr), "`")
}

quo_text <- function(quo, width = 60L, nlines = Inf) expr_text(quo_squash(quo), width, nlines)

quo_name <- function(quo) expr_name(quo_squash(quo))

quo_label <- function(quo) expr_label(quo_squash(quo))

as_label <- function(x) {
  if (identical(quo_squash(x), quote(expr = ))) return("<empty>")
  x <- quo_squash(x)
  if (is.call(x) && .isInfix(x)) return(.infixLabel(x))
  if (is_symbolic(x)) return(expr_name(x))
  if (is.null(x) || is_bare_atomic(x, 1L)) expr_text(x) else sprintf("<%s>", .typeSummary(x))
}

.isPronounColumn <- function(x) {
  is_call(x, c("$", "[["), 2L) && identical(x[[2L]], quote(.data)) &&
    (is_string(x[[3L]]) || (is_call(x, "$") && is.symbol(x[[3L]])))
}

.isInfix <- function(x) {
  operators <- "^([-+*/^:~?=]|[<>=!:]=|[<>]|&&?|\\|\\|?|<<?-|%.*%)$"
  length(x) == 3L && is.symbol(x[[1L]]) && grepl(operators, as.character(x[[1L]]))
}

# A side of the operator that is too long gives way to dots.
.infixLabel <- function(x) {
  fits <- function(code, width = 60L) {
    lines <- expr_deparse(code, width = 60L)
    length(lines) == 1L && nchar(lines) <= width
  }
  if (fits(x)) return(.oneLine(x))
  room <- 60L - nchar(as.character(x[[1L]])) - 5L
  x[[if (fits(x[[2L]], room)) 3L else 2L]] <- quote(...)
  if (!fits(x)) x[2:3] <- list(quote(...))
  expr_deparse(x)
}

.oneLine <- function(x) {
  if (is.call(x) && length(deparse(x)) > 1L) {
    if (is_call(x, "{")) return("{ ... }")
    x <- if (is_call(x, "function")) call("function", x[[2L]], quote(...)) else call2(x[[1L]], quote(...))
  }
  paste(deparse(x), collapse = "\n")
}
