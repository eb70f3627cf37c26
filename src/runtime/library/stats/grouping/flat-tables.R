ftable <- function(x, ...) UseMethod("ftable")

ftable.default <- function(..., exclude = c(NA, NaN), row.vars = NULL, col.vars = NULL) {
  if (...length() == 0L) stop("nothing to tabulate")
  counts <- if (is.array(..1)) as.table(..1) else table(..., exclude = exclude)
  labels <- dimnames(counts)
  locate <- function(vars) if (is.character(vars)) match(vars, names(labels)) else vars
  rows <- locate(row.vars)
  columns <- locate(col.vars)
  if (!all(rows %in% seq_along(labels))) stop("incorrect specification for 'row.vars'")
  if (!all(columns %in% seq_along(labels))) stop("incorrect specification for 'col.vars'")
  if (is.null(rows) && is.null(columns)) columns <- length(labels)
  rows <- rows %||% setdiff(seq_along(labels), columns)
  columns <- columns %||% setdiff(seq_along(labels), rows)
  cells <- marginSums(counts, c(rev(rows), rev(columns)))
  flat <- matrix(cells, prod(lengths(labels[rows])))
  structure(flat, row.vars = labels[rows], col.vars = labels[columns], class = "ftable")
}

ftable.formula <- function(formula, data = NULL, subset, na.action, ...) {
  if (length(formula) != 3L) stop("'formula' must have both left and right hand sides")
  side <- function(code) if (!identical(code, quote(.))) all.vars(code)
  columns <- side(formula[[2L]])
  rows <- side(formula[[3L]])
  if (!is.array(data)) {
    call <- match.call()
    call$formula <- .newFormula(NULL, call("+", formula[[3L]], formula[[2L]]), environment(formula))
    data <- .frameForCall(call, parent.frame())
  }
  ftable(data, row.vars = rows, col.vars = columns, ...)
}

as.table.ftable <- function(x, ...) {
  rows <- attr(x, "row.vars")
  columns <- attr(x, "col.vars")
  labels <- c(rev(rows), rev(columns))
  cells <- array(x, lengths(labels), labels)
  as.table(aperm(cells, c(rev(seq_along(rows)), length(rows) + rev(seq_along(columns)))))
}

as.data.frame.ftable <- function(x, row.names = NULL, optional = FALSE, ...) {
  as.data.frame(as.table(x), row.names = row.names)
}

as.matrix.ftable <- function(x, sep = "_", ...) {
  sides <- list(attr(x, "row.vars"), attr(x, "col.vars"))
  labels <- lapply(sides, function(vars) do.call(paste, c(rev(expand.grid(rev(vars))), sep = sep)))
  names(labels) <- vapply(sides, function(vars) paste(names(vars), collapse = sep), "")
  array(x, dim(x), labels)
}

# A column for each variable, with each level shown where its block of lines starts.
.nestedLabels <- function(vars) {
  count <- prod(lengths(vars))
  labels <- matrix("", count, length(vars))
  for (j in seq_along(vars)) {
    labels[seq(1L, count, by = prod(lengths(vars[-seq_len(j)]))), j] <- vars[[j]]
  }
  labels
}

format.ftable <- function(x, quote = TRUE, digits = getOption("digits"), method = "non.compact", ...) {
  if (method != "non.compact") .unsupported("argument 'method' of 'format.ftable'")
  shown <- function(text) if (quote) sprintf("\"%s\"", text) else text
  rows <- attr(x, "row.vars")
  columns <- attr(x, "col.vars")
  namesOf <- function(vars) shown(names(vars) %||% character(length(vars)))
  stub <- rbind(
    matrix("", length(columns), length(rows)), namesOf(rows), .nestedLabels(lapply(rows, shown))
  )
  stub <- cbind(stub, c(namesOf(columns), character(nrow(x) + 1L)))
  cells <- format(matrix(x, nrow(x)), digits = digits, ...)
  body <- rbind(t(.nestedLabels(lapply(columns, shown))), "", cells)
  cbind(apply(stub, 2L, format), apply(body, 2L, format, justify = "right"))
}

write.ftable <- function(x, file = "", quote = TRUE, append = FALSE, digits = getOption("digits"), ...) {
  cells <- format(x, quote = quote, digits = digits, ...)
  cat(paste0(apply(cells, 1L, paste, collapse = " "), "\n"), file = file, append = append, sep = "")
  invisible(x)
}

print.ftable <- function(x, digits = getOption("digits"), ...) {
  write.ftable(x, quote = FALSE, digits = digits, ...)
}
