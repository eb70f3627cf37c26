agrep <- function(pattern, x, max.distance = 0.1, costs = NULL, ignore.case = FALSE,
                  value = FALSE, fixed = TRUE, useBytes = FALSE) {
  found <- which(agrepl(pattern, x, max.distance, costs, ignore.case, fixed, useBytes))
  if (value) as.character(x)[found] else found
}

agrepl <- function(pattern, x, max.distance = 0.1, costs = NULL, ignore.case = FALSE,
                   fixed = TRUE, useBytes = FALSE) {
  pattern <- as.character(pattern)[1L]
  if (identical(pattern, "")) stop("'pattern' must be a non-empty character string")
  costs <- .editCosts(costs)
  edits <- .compareTexts(pattern, x, costs, fixed, TRUE, ignore.case, useBytes, "agrep")
  bounds <- .editBounds(max.distance, nchar(pattern), max(costs))
  counts <- .countEdits(edits$steps)
  edits$distance <= bounds[["cost"]] &
    counts$ins <= bounds[["insertions"]] &
    counts$del <= bounds[["deletions"]] &
    counts$sub <= bounds[["substitutions"]] &
    counts$ins + counts$del + counts$sub <= bounds[["all"]]
}

.compareTexts <- function(x, y, costs, fixed, partial, ignoreCase, useBytes, caller) {
  x <- as.character(x)
  y <- as.character(y)
  if (!fixed && any(grepl("[][.*+?^$(){}|\\]", x))) {
    .unsupported(sprintf("a regular expression in '%s'", caller))
  }
  if (useBytes && any(Encoding(c(x, y)) != "unknown")) {
    .unsupported(sprintf("argument 'useBytes' of '%s'", caller))
  }
  fold <- if (ignoreCase) tolower else identity
  .editDistances(fold(x), fold(y), costs, partial)
}

.countEdits <- function(steps) {
  lapply(c(ins = "[^I]", del = "[^D]", sub = "[^S]"), function(other) nchar(gsub(other, "", steps)))
}

# Overrides `defaults` with `given`, whose names may be abbreviated.
.overrideByName <- function(defaults, given, what) {
  slots <- pmatch(names(given), names(defaults))
  if (anyNA(slots)) stop("unknown ", what, " components", call. = FALSE)
  defaults[slots] <- as.numeric(unlist(given))
  defaults
}

.editCosts <- function(costs) {
  defaults <- c(insertions = 1, deletions = 1, substitutions = 1)
  if (is.null(costs)) {
    defaults
  } else if (is.null(names(costs))) {
    rep_len(as.numeric(costs), 3L)
  } else {
    .overrideByName(defaults, costs, "cost")
  }
}

# A bound below one is a fraction of the pattern's length.
.editBounds <- function(distance, patternLength, dearest) {
  bounds <- c(cost = NA, insertions = NA, deletions = NA, substitutions = NA, all = NA)
  if (is.null(names(distance))) distance <- list(cost = distance[[1L]])
  bounds <- .overrideByName(bounds, distance, "match distance")
  if (is.na(bounds[["cost"]]) && is.na(bounds[["all"]])) bounds[["all"]] <- 0.1
  scale <- patternLength * c(dearest, 1, 1, 1, 1)
  bounds[] <- ifelse(is.na(bounds), Inf, ceiling(ifelse(bounds < 1, bounds * scale, bounds)))
  bounds
}
