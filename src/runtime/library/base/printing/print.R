print <- function(x, ...) UseMethod("print")

print.function <- function(x, useSource = TRUE, ...) print.default(x, useSource = useSource, ...)

noquote <- function(obj, right = FALSE) {
  if (is.null(obj) || inherits(obj, "noquote")) {
    return(obj)
  }
  class(obj) <- c(oldClass(obj), if (right) c(right = "noquote") else "noquote")
  obj
}

`[.noquote` <- function(x, ...) {
  part <- unclass(x)[...]
  attr(part, "class") <- oldClass(x)
  part
}

c.noquote <- function(..., recursive = FALSE) {
  noquote(c(unlist(lapply(list(...), unclass), recursive = recursive)))
}

as.matrix.noquote <- function(x, ...) noquote(as.matrix(unclass(x), ...))

print.noquote <- function(x, quote = FALSE, right = FALSE, ...) {
  classes <- oldClass(x)
  if (missing(right)) right <- "right" %in% names(classes)
  plain <- x
  oldClass(plain) <- classes[classes != "noquote"]
  print(plain, quote = quote, right = right, ...)
  invisible(x)
}

print.table <- function(x, digits = getOption("digits"), quote = FALSE, na.print = "",
                        zero.print = "0", right = is.numeric(x) || is.complex(x),
                        justify = "none", ...) {
  extents <- dim(x)
  if (any(extents == 0L)) {
    cat("< table of extent", paste(extents, collapse = " x "), ">\n")
    return(invisible(x))
  }
  values <- unclass(x)
  cells <- format(values, digits = digits, justify = justify)
  unknown <- is.na(values)
  cells[unknown] <- na.print
  if (zero.print != "0") cells[!unknown & values == 0] <- zero.print
  print(cells, quote = quote, right = right, ...)
  invisible(x)
}

print.listof <- function(x, ...) {
  titles <- names(x)
  if (is.null(titles)) titles <- paste("Component", seq_along(x))
  for (i in seq_along(x)) {
    cat(titles[i], ":\n")
    print(x[[i]], ...)
    cat("\n")
  }
  invisible(x)
}

print.simple.list <- function(x, ...) print(noquote(cbind(`_` = unlist(x))), ...)

`[.simple.list` <- function(x, i, ...) structure(NextMethod(), class = oldClass(x))

`[.listof` <- function(x, i, ...) structure(NextMethod(), class = oldClass(x))

prmatrix <- function(x, rowlab = dn[[1]], collab = dn[[2]], quote = TRUE, right = FALSE,
                     na.print = NULL, ...) {
  x <- as.matrix(x)
  dn <- dimnames(x)
  labelled <- matrix(x, nrow(x), ncol(x), dimnames = list(rowlab, collab))
  print.default(labelled, quote = quote, right = right, na.print = na.print)
  invisible(x)
}
