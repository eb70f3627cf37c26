# Analysis of variance with an `Error()` term. The data are rotated so that each stratum has rows of its own.

.stratifiedAov <- function(terms, call, contrasts, env) {
  position <- attr(terms, "specials")$Error
  if (length(position) > 1L) stop("there is more than one Error term: only 1 is allowed", call. = FALSE)
  if (!is.null(call$weights)) stop("weights are not supported in a multistratum aov() fit", call. = FALSE)
  error <- attr(terms, "variables")[[position + 1L]]
  treatments <- terms(update.formula(terms, bquote(. ~ . - .(error))))
  strata <- terms(.newFormula(NULL, error[[2L]], environment(terms)))
  framing <- call
  framing$formula <- update.formula(treatments, bquote(. ~ . + .(error[[2L]])))
  frame <- .frameForCall(framing, env, drop.unused.levels = TRUE)

  saved <- options(contrasts = c("contr.helmert", "contr.poly"))
  blocks <- tryCatch(model.matrix(strata, frame), finally = options(saved))
  rotation <- qr(blocks)
  if (rotation$rank < ncol(blocks)) warning(simpleWarning("Error() model is singular", call))
  spanning <- rotation$pivot[seq_len(rotation$rank)]
  owners <- c("(Intercept)", labels(strata))[attr(blocks, "assign")[spanning] + 1L]
  owners <- c(owners, rep("Within", nrow(blocks) - rotation$rank))
  design <- model.matrix(treatments, frame, contrasts)
  x <- qr.qty(rotation, design)
  y <- unname(qr.qty(rotation, model.response(frame, "numeric")))
  fits <- lapply(split(seq_along(y), factor(owners, unique(owners))), function(rows) {
    isPresent <- colSums(x[rows, , drop = FALSE]^2) > 1e-5
    part <- structure(x[rows, isPresent, drop = FALSE], assign = attr(design, "assign")[isPresent])
    structure(c(lm.fit(part, y[rows]), list(terms = treatments)), class = c("aov", "lm"))
  })
  structure(fits, call = call, terms = terms, class = c("aovlist", "listof"))
}

print.aovlist <- function(x, ...) {
  cat("\nCall:\n")
  dput(attr(x, "call"), control = NULL)
  if (!is.null(x[["(Intercept)"]])) {
    grandMean <- x[["(Intercept)"]]$coefficients[[1L]]
    cat("\nGrand Mean: ", format(grandMean), "\n", sep = "")
  }
  strata <- setdiff(names(x), "(Intercept)")
  for (i in seq_along(strata)) {
    cat("\nStratum ", i, ": ", strata[[i]], "\n", sep = "")
    print(x[[strata[[i]]]], ...)
  }
  invisible(x)
}

summary.aovlist <- function(object, ...) {
  strata <- unclass(object)[names(object) != "(Intercept)"]
  structure(lapply(strata, summary, ...), names = paste("Error:", names(strata)), class = "summary.aovlist")
}

print.summary.aovlist <- function(x, ...) {
  .printUnder(sprintf("\n%s\n", names(x)), x, function(stratum) print(stratum, ...))
  invisible(x)
}
