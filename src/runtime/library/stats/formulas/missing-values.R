complete.cases <- function(...) {
  isComplete <- NULL
  visit <- function(x) {
    if (is.list(x) && !inherits(x, "POSIXlt")) {
      if (is.data.frame(x)) visit(logical(nrow(x)))
      for (part in x) visit(part)
    } else if (!is.null(x)) {
      if (is.null(isComplete)) isComplete <<- rep(TRUE, NROW(x))
      if (NROW(x) != length(isComplete)) {
        stop(simpleError("not all arguments have the same length", call))
      }
      if (anyNA(x)) isComplete[.rowsWithNa(x)] <<- FALSE
    }
  }
  call <- sys.call()
  visit(list(...))
  isComplete %||% stop("no input has determined the number of cases")
}

.rowsWithNa <- function(x) if (length(dim(x)) > 1L) rowSums(is.na(x)) > 0 else is.na(x)

na.pass <- function(object, ...) object

na.fail <- function(object, ...) UseMethod("na.fail")

na.fail.default <- function(object, ...) {
  if (all(complete.cases(object))) object else stop("missing values in object")
}

na.omit <- function(object, ...) UseMethod("na.omit")

na.omit.default <- function(object, ...) .withoutNaElements(object, "omit")

na.omit.data.frame <- function(object, ...) .withoutNaRows(object, "omit")

na.omit.ts <- function(object, ...) {
  present <- which(!.rowsWithNa(object))
  if (length(present) == 0L) stop("all times contain an NA")
  if (any(diff(present) > 1L)) stop("time series contains internal NAs")
  if (length(present) == NROW(object)) return(object)
  span <- time(object)[range(present)]
  omitted <- structure(seq_len(NROW(object))[-present], class = "omit")
  structure(window(object, span[[1L]], span[[2L]]), na.action = omitted)
}

na.exclude <- function(object, ...) UseMethod("na.exclude")

na.exclude.default <- function(object, ...) .withoutNaElements(object, "exclude")

na.exclude.data.frame <- function(object, ...) .withoutNaRows(object, "exclude")

.withoutNaElements <- function(x, class) {
  if (!is.atomic(x) || length(dim(x)) > 2L || !anyNA(x)) return(x)
  if (is.matrix(x)) {
    omitted <- unique(row(x)[is.na(x)])
    names(omitted) <- rownames(x)[omitted]
    x <- x[-omitted, , drop = FALSE]
  } else {
    omitted <- which(is.na(x))
    x <- x[-omitted]
  }
  attr(x, "na.action") <- structure(omitted, class = class)
  x
}

.withoutNaRows <- function(data, class) {
  if (!anyNA(unclass(data), recursive = TRUE)) return(data)
  incomplete <- Filter(function(column) is.atomic(column) && anyNA(column), unclass(data))
  if (length(incomplete) == 0L) return(data)
  isComplete <- complete.cases(incomplete)
  omitted <- which(!isComplete)
  names(omitted) <- attr(data, "row.names")[omitted]
  data <- data[isComplete, , drop = FALSE]
  attr(data, "na.action") <- structure(omitted, class = class)
  data
}

na.action <- function(object, ...) UseMethod("na.action")

na.action.default <- function(object, ...) {
  (if (is.list(object)) object[["na.action"]]) %||% attr(object, "na.action")
}

naresid <- function(omit, x, ...) UseMethod("naresid")

naresid.default <- function(omit, x, ...) x

naresid.exclude <- function(omit, x, ...) {
  if (is.null(x)) return(x)
  rows <- rep(NA_integer_, NROW(x) + length(omit))
  rows[-omit] <- seq_len(NROW(x))
  if (is.matrix(x)) {
    x <- x[rows, , drop = FALSE]
    if (!is.null(rownames(x))) rownames(x)[omit] <- names(omit)
  } else {
    x <- x[rows]
    if (!is.null(names(x))) names(x)[omit] <- names(omit)
  }
  x
}

napredict <- function(omit, x, ...) UseMethod("napredict")

napredict.default <- naresid.default

napredict.exclude <- naresid.exclude

naprint <- function(x, ...) UseMethod("naprint")

naprint.default <- function(x, ...) ""

naprint.omit <- function(x, ...) {
  paste(length(x), ngettext(length(x), "observation", "observations"), "deleted due to missingness")
}

naprint.exclude <- naprint.omit
