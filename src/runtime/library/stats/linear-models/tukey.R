TukeyHSD <- function(x, which, ordered = FALSE, conf.level = 0.95, ...) UseMethod("TukeyHSD")

TukeyHSD.aov <- function(x, which = labels(x$terms), ordered = FALSE, conf.level = 0.95, ...) {
  frame <- model.frame(x)
  pattern <- attr(x$terms, "factors")
  variablesOf <- function(label) unclass(frame)[seq_len(nrow(pattern))][pattern[, label] > 0L]
  isFactorial <- function(label) all(vapply(variablesOf(label), .isCategorical, NA))
  if (is.numeric(which)) which <- labels(x$terms)[which]
  which <- Filter(isFactorial, intersect(labels(x$terms), which))
  if (length(which) == 0L) stop("no factors in the fitted model")
  tables <- lapply(setNames(nm = which), function(label) {
    cells <- interaction(variablesOf(label), sep = ":")
    counts <- tabulate(cells, nlevels(cells))
    .studentizedDifferences(.cellMeans(x, label, cells), counts, x, ordered, conf.level)
  })
  structure(tables,
    class = c("TukeyHSD", "multicomp"), orig.call = x$call, conf.level = conf.level, ordered = ordered
  )
}

# The means, over `cells`, of what a term and those marginal to it add to the fit.
.cellMeans <- function(fit, label, cells) {
  pattern <- attr(fit$terms, "factors") > 0L
  marginal <- which(colSums(pattern & !pattern[, label]) == 0L)
  isOwn <- seq_along(fit$effects) %in% which(fit$assign[.estimable(fit)] %in% marginal)
  c(tapply(qr.qy(fit$qr, fit$effects * isOwn), cells, mean))
}

.studentizedDifferences <- function(means, counts, fit, ordered, level) {
  ranks <- if (ordered) order(means) else seq_along(means)
  pairs <- utils::combn(ranks, 2L)
  differences <- means[pairs[2L, ]] - means[pairs[1L, ]]
  errors <- sigma(fit) * sqrt((1 / counts[pairs[2L, ]] + 1 / counts[pairs[1L, ]]) / 2)
  margins <- qtukey(level, length(means), fit$df.residual) * errors
  p <- ptukey(abs(differences) / errors, length(means), fit$df.residual, lower.tail = FALSE)
  table <- cbind(diff = differences, lwr = differences - margins, upr = differences + margins, "p adj" = p)
  `rownames<-`(table, paste(names(means)[pairs[2L, ]], names(means)[pairs[1L, ]], sep = "-"))
}

print.TukeyHSD <- function(x, digits = getOption("digits"), ...) {
  cat("  Tukey multiple comparisons of means\n")
  cat("    ", format(100 * attr(x, "conf.level")), "% family-wise confidence level\n", sep = "")
  if (attr(x, "ordered")) cat("    factor levels have been ordered\n")
  cat("\nFit: ", deparse1(attr(x, "orig.call")), "\n\n", sep = "")
  rounded <- lapply(x, function(table) {
    cbind(table[, 1:3, drop = FALSE], "p adj" = round(table[, 4L], digits))
  })
  print.default(rounded, digits = digits, ...)
  invisible(x)
}
