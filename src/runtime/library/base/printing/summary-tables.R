# Summaries of matrices, data frames and contingency tables.

summary.matrix <- function(object, ...) summary.data.frame(as.data.frame.matrix(object), ...)

summary.data.frame <- function(object, maxsum = 7L, digits = max(3L, getOption("digits") - 3L),
                               ...) {
  summaries <- lapply(as.list(object), summary, maxsum = maxsum, digits = 12L, ...)
  blocks <- Map(.summaryColumn, summaries, names(object), MoreArgs = list(digits = digits))
  columns <- unlist(unname(blocks), recursive = FALSE)
  height <- max(0L, lengths(columns))
  cells <- as.character(unlist(lapply(columns, `[`, seq_len(height)), use.names = FALSE))
  labels <- list(rep.int("", height), names(columns))
  structure(cells, dim = c(height, length(columns)), dimnames = labels, class = "table")
}

# The column of text that one variable contributes, as a list of one named by its heading.
.summaryColumn <- function(facts, name, digits) {
  if (is.matrix(facts)) {
    return(.joinedSummaryColumn(format(unclass(facts)), name))
  }
  cells <- format(facts, digits = digits)
  labels <- format(names(cells))
  indent <- max(0, floor(nchar(labels[1L], "width") - nchar(name, "width") / 2), na.rm = TRUE)
  column <- list(paste0(labels, ":", cells, "  "))
  names(column) <- paste0(strrep(" ", indent), name)
  column
}

.joinedSummaryColumn <- function(cells, name) {
  headings <- paste(name, trimws(colnames(cells)), sep = ".")
  room <- nchar(cells[1L, ], "width") - nchar(headings, "width")
  margin <- strrep(" ", pmax(0, room %/% 2L))
  column <- list(apply(cells, 1L, paste, collapse = "  "))
  names(column) <- paste0(margin, headings, margin, collapse = "  ")
  column
}

summary.table <- function(object, ...) {
  extents <- dim(object)
  total <- sum(object)
  facts <- list(n.vars = length(extents), n.cases = total)
  if (length(extents) > 1L) {
    shares <- lapply(seq_along(extents), function(axis) apply(object, axis, sum) / total)
    expected <- total * as.vector(Reduce(outer, shares))
    statistic <- sum((as.vector(object) - expected)^2 / expected)
    freedom <- prod(extents) - 1 - sum(extents - 1)
    facts <- c(facts, list(
      statistic = statistic, parameter = freedom, approx.ok = all(expected >= 5),
      p.value = stats::pchisq(statistic, freedom, lower.tail = FALSE), call = attr(object, "call")
    ))
  }
  structure(facts, class = "summary.table")
}

print.summary.table <- function(x, digits = max(1L, getOption("digits") - 3L), ...) {
  if (!is.null(x$call)) {
    cat("Call: ")
    print(x$call)
  }
  cat("Number of cases in table:", x$n.cases, "\nNumber of factors:", x$n.vars, "\n")
  if (x$n.vars > 1L) {
    cat(
      "Test for independence of all factors:\n\tChisq = ",
      format(round(x$statistic, max(0, digits - log10(x$statistic)))),
      ", df = ", x$parameter, ", p-value = ", format.pval(x$p.value, digits, eps = 0), "\n",
      if (!x$approx.ok) "\tChi-squared approximation may be incorrect\n",
      sep = ""
    )
  }
  invisible(x)
}
