`[.factor` <- function(x, ..., drop = FALSE) {
  part <- .withLevelsOf(NextMethod("["), x)
  if (drop) droplevels(part) else part
}

`[[.factor` <- function(x, ...) .withLevelsOf(NextMethod("[["), x)

rep.factor <- function(x, ...) .withLevelsOf(NextMethod(), x)

`length<-.factor` <- function(x, value) .withLevelsOf(NextMethod(), x)

.codesFor <- function(x, value) {
  if (is.factor(value)) value <- as.character(value)
  codes <- match(value, levels(x))
  if (any(is.na(codes) & !is.na(value))) {
    warning(simpleWarning("invalid factor level, NA generated", sys.call(-1L)))
  }
  codes
}

`[<-.factor` <- function(x, ..., value) {
  replacement <- .codesFor(x, value)
  codes <- unclass(x)
  codes[...] <- replacement
  `class<-`(codes, oldClass(x))
}

`[[<-.factor` <- function(x, ..., value) {
  replacement <- .codesFor(x, value)
  codes <- unclass(x)
  codes[[...]] <- replacement
  `class<-`(codes, oldClass(x))
}

`is.na<-.factor` <- function(x, value) {
  codes <- unclass(x)
  codes[value] <- NA
  `class<-`(codes, oldClass(x))
}

as.character.factor <- function(x, ...) {
  labels <- levels(x)
  if (!is.character(labels) && length(x) > 0L) stop("malformed factor")
  as.character(labels)[as.integer(x)]
}

as.logical.factor <- function(x, ...) as.logical(levels(x))[as.integer(x)]

as.vector.factor <- function(x, mode = "any") {
  if (mode == "list") return(lapply(seq_along(x), function(i) x[i]))
  isLabelled <- mode %in% c("any", "character", "logical")
  as.vector(if (isLabelled) as.character(x) else unclass(x), mode)
}

as.list.factor <- function(x, ...) {
  structure(lapply(seq_along(x), function(i) x[[i]]), names = names(x))
}

c.factor <- function(..., recursive = TRUE) {
  parts <- Filter(Negate(is.null), list(...))
  joined <- unlist(parts, recursive = recursive)
  sharesOrder <- function(part) is.ordered(part) && identical(levels(part), levels(joined))
  if (is.factor(joined) && all(vapply(parts, sharesOrder, NA))) {
    class(joined) <- c("ordered", "factor")
  }
  joined
}

print.factor <- function(x, quote = FALSE, max.levels = NULL, width = getOption("width"), ...) {
  if (length(x) == 0L) {
    cat(if (is.ordered(x)) "ordered" else "factor", "()\n", sep = "")
  } else {
    labels <- as.character(x)
    extras <- attributes(x)
    attributes(labels) <- extras[!names(extras) %in% c("levels", "class")]
    print(labels, quote = quote, ...)
  }
  if (is.null(max.levels) || max.levels > 0L) {
    shown <- encodeString(levels(x), quote = if (quote) "\"" else "")
    writeLines(.levelsLine(shown, if (is.ordered(x)) " < " else " ", max.levels, width))
  }
  invisible(x)
}

# The levels on one line, with the middle ones left out if there are too many.
.levelsLine <- function(levels, separator, count, width) {
  n <- length(levels)
  if (is.null(count) || isTRUE(count)) {
    room <- width - nchar("Levels: ...") - 4L
    used <- cumsum(nchar(levels, "width") + nchar(separator))
    count <- if (n <= 1L || used[n] <= room) n else max(1L, sum(used <= room))
  }
  if (n <= count) return(paste0("Levels: ", paste(levels, collapse = separator)))
  shown <- c(levels[seq_len(max(1L, count - 1L))], "...", if (count > 1L) levels[n])
  paste0(n, " Levels: ", paste(shown, collapse = separator))
}

Ops.factor <- function(e1, e2) {
  if (!.Generic %in% c("==", "!=")) {
    warning(sQuote(.Generic), " not meaningful for factors")
    return(rep(NA, max(length(e1), if (!missing(e2)) length(e2))))
  }
  if (is.factor(e1) && is.factor(e2) && !setequal(levels(e1), levels(e2))) {
    stop("level sets of factors are different")
  }
  compare <- if (.Generic == "==") `==` else `!=`
  isOneValue <- length(e2) == 1L && is.atomic(e2) && is.null(attributes(e2))
  if (isOneValue) return(compare(.comparableLevels(e1), e2)[as.integer(e1)])
  labelsOf <- function(x) if (is.factor(x)) .comparableLevels(x)[as.integer(x)] else x
  compare(labelsOf(e1), labelsOf(e2))
}

# A level that is NA is a level like any other.
.comparableLevels <- function(x) {
  labels <- levels(x)
  if (anyNA(labels)) replace(labels, is.na(labels), "<NA level>") else labels
}

Ops.ordered <- function(e1, e2) {
  if (!.Generic %in% c("<", ">", "<=", ">=", "==", "!=")) {
    warning("'", .Generic, "' is not meaningful for ordered factors")
    return(rep(NA, max(length(e1), if (!missing(e2)) length(e2))))
  }
  if (.Generic %in% c("==", "!=")) return(NextMethod(.Generic))
  scale <- levels(if (is.ordered(e1)) e1 else e2)
  if (is.factor(e1) && is.factor(e2) && !identical(levels(e1), levels(e2))) {
    stop("level sets of factors are different")
  }
  get(.Generic, baseenv())(match(e1, scale), match(e2, scale))
}

Math.factor <- function(x, ...) stop(sQuote(.Generic), " not meaningful for factors")

Summary.factor <- function(..., na.rm) stop(sQuote(.Generic), " not meaningful for factors")

Summary.ordered <- function(..., na.rm) {
  if (!.Generic %in% c("max", "min", "range")) {
    stop("'", .Generic, "' not defined for ordered factors")
  }
  joined <- c(...)
  if (!is.ordered(joined)) {
    stop("'", .Generic, "' is only meaningful for ordered factors if all arguments have the same level sets")
  }
  .withLevelsOf(get(.Generic, baseenv())(as.integer(joined), na.rm = na.rm), joined)
}
