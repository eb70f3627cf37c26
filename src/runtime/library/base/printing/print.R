print <- function(x, ...) UseMethod("print")

print.function <- function(x, useSource = TRUE, ...) print.default(x, useSource = useSource, ...)

noquote <- function(obj, right = FALSE) {
  # The class holds the alignment too, as its name.
  mark <- `names<-`("noquote", if (right) "right")
  needsMark <- !is.null(obj) && !inherits(obj, "noquote")
  if (needsMark) `class<-`(obj, c(oldClass(obj), mark)) else obj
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

.tableCells <- function(values, digits, justify, missingText, zeroText) {
  zeros <- if (zeroText != "0") which(values == 0)
  cells <- format(values, digits = digits, justify = justify)
  replace(replace(cells, zeros, zeroText), is.na(values), missingText)
}

print.table <- function(x, digits = getOption("digits"), quote = FALSE, na.print = "",
                        zero.print = "0", right = is.numeric(x) || is.complex(x),
                        justify = "none", ...) {
  if (0L %in% dim(x)) {
    writeLines(sprintf("< table of extent %s >", paste(dim(x), collapse = " x ")))
  } else {
    print(.tableCells(unclass(x), digits, justify, na.print, zero.print), quote = quote, right = right, ...)
  }
  invisible(x)
}

# Prints each of `parts` after its heading, and then `ending`. The texts hold their own line ends.
.printUnder <- function(headings, parts, printPart, ending = "") {
  for (k in seq_along(headings)) {
    cat(headings[k])
    printPart(parts[[k]])
    cat(ending)
  }
}

print.listof <- function(x, ...) {
  headings <- sprintf("%s :\n", names(x) %||% sprintf("Component %d", seq_along(x)))
  .printUnder(headings, x, function(part) print(part, ...), "\n")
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
