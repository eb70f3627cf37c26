summary <- function(object, ...) UseMethod("summary")

summary.default <- function(object, ..., digits, quantile.type = 7,
                            character.method = c("default", "factor"), polar = TRUE) {
  if (inherits(object, "factor")) {
    return(summary.factor(object, ...))
  }
  if (is.matrix(object)) {
    if (missing(digits)) {
      return(summary.matrix(object, quantile.type = quantile.type, ...))
    }
    return(summary.matrix(object, digits = digits, quantile.type = quantile.type, ...))
  }
  if (is.character(object) && match.arg(character.method) == "factor") {
    return(summary.factor(factor(object), ...))
  }
  facts <- if (is.numeric(object) || is.complex(object)) {
    known <- object[!is.na(object)]
    figures <- if (is.complex(known)) {
      .complexFacts(known, polar)
    } else {
      .numberFacts(known, quantile.type)
    }
    c(if (missing(digits)) figures else signif(figures, digits), .missingCount(object))
  } else if (is.logical(object)) {
    counts <- c(`FALSE` = sum(!object, na.rm = TRUE), `TRUE` = sum(object, na.rm = TRUE))
    c(Mode = "logical", counts[counts > 0L], .missingCount(object))
  } else if (is.character(object)) {
    c(.textFacts(object[!is.na(object)], length(object)), .missingCount(object))
  } else if (is.recursive(object) && !is.language(object) && length(object) > 0L) {
    .elementFacts(object)
  } else {
    c(Length = length(object), Class = class(object), Mode = mode(object))
  }
  class(facts) <- c("summaryDefault", "table")
  facts
}

.missingCount <- function(x) if (anyNA(x)) c(NAs = sum(is.na(x)))

.numberFacts <- function(x, quantileType) {
  quartiles <- stats::quantile(x, names = FALSE, type = quantileType)
  figures <- c(quartiles[1:3], mean(x), quartiles[4:5])
  names(figures) <- c("Min.", "1st Qu.", "Median", "Mean", "3rd Qu.", "Max.")
  figures
}

.complexFacts <- function(z, polar) {
  parts <- if (polar) list(Mod = Mod(z), Arg = Arg(z)) else list(Re = Re(z), Im = Im(z))
  figures <- unlist(lapply(parts, stats::quantile, probs = c(0, 0.5, 1), names = FALSE))
  names(figures) <- paste(c("Min", "Median", "Max"), rep(names(parts), each = 3L), sep = ".")
  figures
}

.textFacts <- function(known, total) {
  extremes <- if (length(known) > 0L) range(nchar(known)) else c(NA, NA)
  c(
    Length = total, N.unique = length(unique(known)), N.blank = sum(!nzchar(trimws(known))),
    Min.nchar = extremes[1L], Max.nchar = extremes[2L]
  )
}

.elementFacts <- function(x) {
  elements <- lapply(seq_along(x), function(i) x[[i]])
  firstClass <- function(element) c(oldClass(element), "-none-")[[1L]]
  cells <- c(
    format(vapply(elements, length, 0L)), vapply(elements, firstClass, ""),
    vapply(elements, mode, "")
  )
  matrix(cells, ncol = 3L, dimnames = list(names(x), c("Length", "Class", "Mode")))
}

summary.factor <- function(object, maxsum = 100L, ...) {
  unknown <- .missingCount(object)
  counts <- tabulate(object, nlevels(object))
  names(counts) <- levels(object)
  room <- maxsum - length(unknown)
  if (length(counts) > room) {
    ranked <- counts[order(counts, decreasing = TRUE)]
    kept <- seq_along(ranked) < room
    counts <- c(ranked[kept], `(Other)` = sum(ranked[!kept]))
  }
  c(counts, unknown)
}

# The summary of dates, times or durations, which keeps their class and the attributes in `...`.
.timeSummary <- function(numbers, classes, ...) {
  figures <- unclass(numbers)
  unknown <- if (length(figures) > 6L) as.integer(figures[[7L]])
  structure(figures[1:6], class = c("summaryDefault", classes), NAs = unknown, ...)
}

summary.Date <- function(object, digits = 12L, ...) {
  .timeSummary(summary.default(as.numeric(object), digits = digits, ...), oldClass(object))
}

summary.POSIXct <- function(object, digits = 15L, ...) {
  numbers <- summary.default(as.numeric(object), digits = digits, ...)
  .timeSummary(numbers, oldClass(object), tzone = attr(object, "tzone"))
}

summary.POSIXlt <- function(object, digits = 15, ...) {
  summary(as.POSIXct(object), digits = digits, ...)
}

summary.difftime <- function(object, digits = getOption("digits"), ...) {
  numbers <- summary.default(as.numeric(object), digits = digits, ...)
  .timeSummary(numbers, oldClass(object), units = attr(object, "units"))
}

format.summaryDefault <- function(x, digits = max(3L, getOption("digits") - 3L), zdigits = 4L,
                                  ...) {
  if (!inherits(x, "table")) {
    times <- structure(x, class = setdiff(oldClass(x), "summaryDefault"), NAs = NULL)
    text <- format(times, digits = if (inherits(x, "difftime")) digits, ...)
    names(text) <- names(x)
    return(c(text, NAs = as.character(attr(x, "NAs"))))
  }
  values <- unclass(x)
  if (!is.numeric(values)) {
    return(format(values, ...))
  }
  isCount <- names(values) == "NAs"
  figures <- values[!isCount]
  if (is.double(figures)) {
    finite <- is.finite(figures)
    figures[finite] <- zapsmall(figures[finite], digits + zdigits)
  }
  c(format(figures, digits = digits, ...), NAs = as.character(values[isCount]))
}

print.summaryDefault <- function(x, digits = max(3L, getOption("digits") - 3L), zdigits = 4L,
                                 ...) {
  if (inherits(x, "difftime")) {
    cat("Time differences in ", attr(x, "units"), "\n", sep = "")
    figures <- structure(c(unclass(x), NAs = attr(x, "NAs")), class = "table")
    print.table(format.summaryDefault(figures, digits, zdigits), ...)
  } else if (!inherits(x, "table")) {
    print.default(format.summaryDefault(x, digits, zdigits), ...)
  } else if (is.double(x)) {
    print.table(format.summaryDefault(x, digits, zdigits), ...)
  } else {
    print.table(x, digits = digits, ...)
  }
  invisible(x)
}

`[.summaryDefault` <- function(x, ...) {
  if (!is.null(dim(x))) {
    return(NextMethod())
  }
  part <- unclass(x)[...]
  structure(part, class = oldClass(x), tzone = attr(x, "tzone"), units = attr(x, "units"))
}
