all.equal <- function(target, current, ...) UseMethod("all.equal")

.verdict <- function(differences) if (length(differences) == 0L) TRUE else differences

.differences <- function(verdict, prefix = "") if (!isTRUE(verdict)) paste0(prefix, verdict)

.classDifference <- function(target, current) {
  if (data.class(target) != data.class(current)) {
    paste0("target is ", data.class(target), ", current is ", data.class(current))
  }
}

.absenceDifference <- function(target, current) {
  if (any(is.na(target) != is.na(current))) {
    counts <- c(sum(is.na(current)), sum(is.na(target)))
    paste("'is.NA' value mismatch:", counts[1L], "in current", counts[2L], "in target")
  }
}

.bothLengths <- function(target, current) paste0("(", length(target), ", ", length(current), ")")

# For a method that reports unequal lengths in words of its own.
.withoutLengths <- function(found) found[!grepl("\\bLengths\\b", found)]

.dotsValues <- function(x) if (typeof(x) == "...") eval(quote(list(...)), list(... = x)) else x

all.equal.default <- function(target, current, ...) {
  if (is.null(target)) {
    return(.verdict(.classDifference(target, current)))
  }
  if (typeof(target) == "S4") return(.verdict(attr.all.equal(target, current, ...)))
  if (typeof(target) == "...") return(all.equal.list(.dotsValues(target), .dotsValues(current), ...))
  method <- if (is.language(target)) {
    all.equal.language
  } else if (is.function(target)) {
    all.equal.function
  } else if (is.environment(target) || is.environment(current)) {
    all.equal.environment
  } else if (is.recursive(target)) {
    all.equal.list
  } else {
    switch(mode(target),
      numeric = ,
      complex = all.equal.numeric,
      character = all.equal.character,
      all.equal.raw
    )
  }
  .verdict(.differences(method(target, current, ...)))
}

all.equal.numeric <- function(target, current, tolerance = sqrt(.Machine$double.eps),
                              scale = NULL, countEQ = FALSE,
                              formatFUN = function(err, what) format(err), ...,
                              check.attributes = TRUE, check.class = TRUE, giveErr = FALSE) {
  if (!is.numeric(tolerance)) {
    stop("'tolerance' should be numeric")
  }
  areAlike <- .isBareNumeric(target) && .isBareNumeric(current) && length(target) == length(current)
  found <- if (check.attributes && !areAlike) {
    attr.all.equal(target, current, tolerance = tolerance, scale = scale, ...)
  }
  obstacle <- if (check.class && !areAlike) .classDifference(target, current)
  if (is.null(obstacle) && length(target) != length(current)) {
    kind <- if (is.complex(target)) "Complex:" else "Numeric:"
    found <- .withoutLengths(found)
    obstacle <- paste(kind, "lengths", .bothLengths(target, current), "differ")
  }
  target <- as.vector(target)
  current <- as.vector(current)
  obstacle <- obstacle %||% .absenceDifference(target, current)
  gap <- if (is.null(obstacle)) .meanDifference(target, current, tolerance, scale, countEQ)
  if (!is.null(gap) && (is.na(gap$error) || gap$error > tolerance)) {
    measure <- if (is.complex(target)) "Mod difference:" else "difference:"
    obstacle <- paste("Mean", gap$kind, measure, formatFUN(gap$error, gap$kind))
  }
  verdict <- .verdict(c(found, obstacle))
  if (giveErr) structure(verdict, err = gap$error, what = gap$kind) else verdict
}

.isBareNumeric <- function(x) is.null(attributes(x)) && is.numeric(x)

.meanDifference <- function(target, current, tolerance, scale, countEqual) {
  unequal <- which(target != current)
  if (length(unequal) == 0L) {
    return(NULL)
  }
  count <- if (countEqual) sum(!is.na(target)) else length(unequal)
  errors <- abs(target[unequal] * 1 - current[unequal]) / count
  if (is.null(scale)) {
    size <- sum(abs(target[unequal]) / count)
    kind <- if (is.finite(size) && size > tolerance) "relative" else "absolute"
    error <- sum(errors) / if (kind == "relative") size else 1
  } else {
    kind <- if (all(abs(scale - 1) < 1e-7)) "absolute" else "scaled"
    error <- sum(errors / rep_len(scale, length(target))[unequal])
  }
  list(error = error, kind = kind)
}

# Counts the elements that differ. `noun` names one, and `extent` says what was compared.
.elementDifferences <- function(target, current, noun, extent, checkClass) {
  if (checkClass && data.class(target) != data.class(current)) {
    return(.classDifference(target, current))
  }
  shared <- seq_len(min(length(target), length(current)))
  found <- if (length(target) != length(current)) {
    compared <- paste0("(", sprintf(extent, length(shared)), ")")
    paste("Lengths", .bothLengths(target, current), "differ", compared)
  }
  target <- unclass(target)[shared]
  current <- unclass(current)[shared]
  count <- sum(target != current, na.rm = TRUE)
  mismatches <- if (count > 0L) paste(count, noun, if (count == 1L) "mismatch" else "mismatches")
  c(found, .absenceDifference(target, current) %||% mismatches)
}

.attributeDifferences <- function(target, current, ...) {
  found <- attr.all.equal(target, current, ...)
  isComparedInPart <- length(target) != length(current) && data.class(target) == data.class(current)
  if (isComparedInPart) .withoutLengths(found) else found
}

all.equal.character <- function(target, current, ..., check.attributes = TRUE, check.class = TRUE) {
  .verdict(c(
    if (check.attributes) .attributeDifferences(target, current, ...),
    .elementDifferences(target, current, "string", "string compare on first %d", check.class)
  ))
}

all.equal.raw <- function(target, current, ..., check.attributes = TRUE, check.class = TRUE) {
  extent <- "comparison on first %d components"
  .verdict(c(
    if (check.attributes) .attributeDifferences(target, current, ...),
    .elementDifferences(target, current, "element", extent, check.class)
  ))
}

all.equal.factor <- function(target, current, ..., check.attributes = TRUE) {
  if (!inherits(current, "factor")) {
    return("'current' is not a factor")
  }
  .verdict(c(
    if (check.attributes) attr.all.equal(target, current, ...),
    .differences(all.equal(as.character(target), as.character(current)))
  ))
}

.nameDifferences <- function(target, current) {
  if (is.null(target) == is.null(current)) {
    .differences(all.equal.character(as.character(target), as.character(current)), "Names: ")
  } else if (is.null(current)) {
    "names for target but not for current"
  } else {
    "names for current but not for target"
  }
}

.otherAttributes <- function(x) {
  allAttributes <- attributes(x)
  labels <- setdiff(names(allAttributes), "names")
  if (length(labels) > 0L) allAttributes[sort(labels)] else if (!is.null(allAttributes)) list()
}

attr.all.equal <- function(target, current, ..., check.attributes = TRUE, check.names = TRUE) {
  hasAttributes <- !is.null(attributes(target)) || !is.null(attributes(current))
  hasOthers <- length(.otherAttributes(target)) + length(.otherAttributes(current)) > 0L
  others <- if (check.attributes && hasOthers) {
    .differences(all.equal(.otherAttributes(target), .otherAttributes(current), ...))
  }
  c(
    if (mode(target) != mode(current)) paste0("Modes: ", mode(target), ", ", mode(current)),
    if (length(target) != length(current)) {
      paste0("Lengths: ", length(target), ", ", length(current))
    },
    if (check.names && hasAttributes) .nameDifferences(names(target), names(current)),
    if (!is.null(others)) paste("Attributes: <", others, ">")
  )
}
