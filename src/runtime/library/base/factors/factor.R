factor <- function(x = character(), levels, labels = levels, exclude = NA,
                   ordered = is.ordered(x), nmax = NA) {
  if (is.null(x)) x <- character()
  force(ordered)
  codes <- if (missing(levels) && missing(labels) && !ordered) .quickFactor(x, exclude)
  if (!is.null(codes)) return(codes)
  if (missing(levels)) {
    distinct <- unique(x, nmax = nmax)
    levels <- unique(as.character(distinct)[order(distinct)])
    codesOf <- function() match(as.character(distinct), levels)[match(x, distinct)]
  } else {
    codesOf <- function() match(as.character(x), levels)
  }
  levels <- levels[is.na(match(levels, exclude))]
  codes <- codesOf()
  names(codes) <- names(x)
  if (missing(labels)) {
    levels(codes) <- as.character(levels)
  } else if (length(labels) == length(levels)) {
    labels <- as.character(labels)
    codes[] <- match(labels, unique(labels))[codes]
    attr(codes, "levels") <- unique(labels)
  } else if (length(labels) == 1L) {
    attr(codes, "levels") <- paste0(labels, seq_along(levels))
  } else {
    stop(sprintf("invalid 'labels'; length %d should be 1 or %d", length(labels), length(levels)))
  }
  class(codes) <- c(if (ordered) "ordered", "factor")
  codes
}

.newFactor <- function(codes, levels, class = "factor") {
  structure(codes, levels = levels, class = class)
}

is.factor <- function(x) inherits(x, "factor")

is.ordered <- function(x) inherits(x, "ordered")

as.factor <- function(x) if (is.factor(x)) x else factor(x)

ordered <- function(x = character(), ...) factor(x, ..., ordered = TRUE)

as.ordered <- function(x) if (is.ordered(x)) x else factor(x, ordered = TRUE)

levels <- function(x) UseMethod("levels")

levels.default <- function(x) attr(x, "levels")

nlevels <- function(x) length(levels(x))

`levels<-.factor` <- function(x, value) {
  old <- levels(x)
  if (is.list(value)) {
    all <- rep(names(value), lengths(value))
    renamed <- all[match(old, unlist(value, use.names = FALSE))]
  } else {
    if (length(value) < length(old)) stop("number of levels differs")
    all <- renamed <- as.character(value)
  }
  all <- unique(all[!is.na(all)])
  kept <- attributes(x)
  kept$levels <- all
  `attributes<-`(match(renamed, all)[unclass(x)], kept)
}

addNA <- function(x, ifany = FALSE) {
  x <- as.factor(x)
  if (ifany && !anyNA(x)) return(x)
  factor(x, levels = unique(c(levels(x), NA)), exclude = NULL)
}

droplevels <- function(x, ...) UseMethod("droplevels")

droplevels.factor <- function(x, exclude = if (anyNA(levels(x))) NULL else NA, ...) {
  factor(x, exclude = exclude)
}

droplevels.data.frame <- function(x, except = NULL, exclude, ...) {
  isChosen <- vapply(x, is.factor, NA)
  isChosen[except] <- FALSE
  dropUnused <- if (missing(exclude)) droplevels else function(f) droplevels(f, exclude = exclude)
  x[isChosen] <- lapply(x[isChosen], dropUnused)
  x
}

gl <- function(n, k, length = n * k, labels = seq_len(n), ordered = FALSE) {
  codes <- rep_len(rep(seq_len(n), each = k), length)
  .newFactor(codes, as.character(labels), c(if (ordered) "ordered", "factor"))
}

interaction <- function(..., drop = FALSE, sep = ".", lex.order = FALSE) {
  factors <- list(...)
  if (length(factors) == 1L && is.list(factors[[1L]])) factors <- factors[[1L]]
  if (length(factors) == 0L) stop("No factors specified")
  cross <- function(left, right) {
    fast <- if (lex.order) right else left
    slow <- if (lex.order) left else right
    size <- nlevels(fast)
    cells <- as.integer(fast) + size * (as.integer(slow) - 1)
    used <- if (drop) sort(unique(cells)) else seq_len(size * nlevels(slow))
    parts <- list(levels(fast)[(used - 1) %% size + 1], levels(slow)[(used - 1) %/% size + 1])
    if (lex.order) parts <- rev(parts)
    labels <- paste(parts[[1L]], parts[[2L]], sep = sep)
    .newFactor(match(labels, unique(labels))[match(cells, used)], unique(labels))
  }
  crossed <- Reduce(cross, lapply(factors, function(f) as.factor(f)[, drop = drop]))
  .newFactor(as.integer(crossed), levels(crossed))
}

.valid.factor <- function(object) {
  levels <- levels(object)
  if (!is.character(levels)) return("factor levels must be \"character\"")
  repeated <- anyDuplicated(levels)
  if (repeated > 0L) sprintf("duplicated level [%d] in factor", repeated) else TRUE
}
