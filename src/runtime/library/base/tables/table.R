table <- function(..., exclude = if (useNA == "no") c(NA, NaN),
                  useNA = c("no", "ifany", "always"), dnn = list.names(...), deparse.level = 1) {
  variables <- list(...)
  if (nargs() == length(variables)) {
    counts <- .quickTable(variables, substitute(list(...)))
    if (!is.null(counts)) return(counts)
  }
  codes <- as.list(substitute(list(...)))[-1L]
  list.names <- function(...) .tableVariableNames(codes, deparse.level)
  keepsNA <- !missing(exclude) && !anyNA(exclude)
  useNA <- if (!missing(useNA)) match.arg(useNA) else if (keepsNA) "ifany" else "no"
  if (length(variables) == 1L && is.list(variables[[1L]])) {
    variables <- variables[[1L]]
    if (length(dnn) != length(variables) || (missing(dnn) && !is.null(names(variables)))) {
      dnn <- names(variables) %||% paste(dnn[1L], seq_along(variables), sep = ".")
    }
  }
  if (length(variables) == 0L) stop("nothing to tabulate")
  if (any(lengths(variables) != length(variables[[1L]]))) {
    stop("all arguments must have the same length")
  }
  excludesLevels <- !missing(exclude)
  factors <- lapply(variables, .tableFactor, exclude, useNA, excludesLevels)
  labels <- structure(lapply(factors, levels), names = dnn)
  extents <- lengths(labels, use.names = FALSE)
  structure(array(tabulate(.cellsOf(factors), prod(extents)), extents, labels), class = "table")
}

.tableVariableNames <- function(codes, deparse.level) {
  labels <- names(codes) %||% character(length(codes))
  for (i in which(labels == "")) {
    if (deparse.level == 2 || (deparse.level == 1 && is.name(codes[[i]]))) {
      labels[i] <- deparse(codes[[i]], nlines = 1L)
    }
  }
  labels
}

.tableFactor <- function(x, exclude, useNA, excludesLevels) {
  groups <- x
  if (!is.factor(x)) {
    groups <- factor(x, exclude = exclude)
  } else if (excludesLevels) {
    groups <- factor(x, levels = levels(x), exclude = exclude)
  }
  if (useNA == "no") return(groups)
  isExcluded <- (excludesLevels || !is.factor(x)) & x %in% exclude[!is.na(exclude)]
  if (useNA == "ifany" && !anyNA(groups[!isExcluded])) return(groups)
  groups <- addNA(groups)
  is.na(groups) <- isExcluded
  groups
}

is.table <- function(x) inherits(x, "table")

as.table <- function(x, ...) UseMethod("as.table")

as.table.default <- function(x, ...) {
  if (is.table(x)) return(x)
  if (!is.array(x) && !is.numeric(x)) stop("cannot coerce to a table")
  structure(provideDimnames(as.array(x)), class = c("table", oldClass(x)))
}

as.data.frame.table <- function(x, row.names = NULL, ..., responseName = "Freq",
                                stringsAsFactors = TRUE, sep = "", base = list(LETTERS)) {
  labels <- dimnames(provideDimnames(x, sep = sep, base = base))
  cells <- expand.grid(labels, KEEP.OUT.ATTRS = FALSE, stringsAsFactors = stringsAsFactors)
  counts <- structure(list(as.vector(x)), names = responseName)
  data.frame(cells, counts, row.names = row.names)
}

aperm.table <- function(a, perm = NULL, resize = TRUE, keep.class = TRUE, ...) {
  permuted <- aperm.default(a, perm, resize = resize)
  if (keep.class) class(permuted) <- class(a)
  permuted
}

marginSums <- function(x, margin = NULL) {
  if (!is.array(x)) {
    if (!is.numeric(x)) stop("'x' is not an array")
    dim(x) <- length(x)
  }
  if (length(margin) == 0L) return(sum(x))
  margin <- .marginNumbers(x, margin, "x")
  sums <- array(apply(x, margin, sum), dim(x)[margin], dimnames(x)[margin])
  class(sums) <- oldClass(x)
  sums
}

margin.table <- marginSums

proportions <- function(x, margin = NULL) {
  if (length(margin) == 0L) return(x / sum(x))
  sweep(x, margin, marginSums(x, margin), `/`, check.margin = FALSE)
}

prop.table <- proportions

`[.table` <- function(x, i, j, ..., drop = TRUE) {
  part <- NextMethod()
  if (!is.null(dim(part))) class(part) <- "table"
  part
}
