power.t.test <- function(n = NULL, delta = NULL, sd = 1, sig.level = 0.05, power = NULL,
                         type = c("two.sample", "one.sample", "paired"),
                         alternative = c("two.sided", "one.sided"), strict = FALSE,
                         tol = .Machine$double.eps^0.25) {
  type <- match.arg(type)
  alternative <- match.arg(alternative)
  samples <- 1 + (type == "two.sample")
  sides <- 1 + (alternative == "two.sided")
  if (sides == 2 && !is.null(delta)) delta <- abs(delta)
  powerOf <- function(n, delta, sd, sig.level) {
    df <- pmax(1e-7, n - 1) * samples
    critical <- qt(sig.level / sides, df, lower.tail = FALSE)
    shift <- sqrt(n / samples) * delta / sd
    pt(critical, df, shift, lower.tail = FALSE) + (strict && sides == 2) * pt(-critical, df, shift)
  }
  design <- list(n = n, delta = delta, sd = sd, sig.level = sig.level, power = power)
  ranges <- list(n = c(2, 1e7), delta = sd * c(1e-7, 1e7), sd = delta * c(1e-7, 1e7))
  note <- switch(type,
    two.sample = "n is number in *each* group",
    paired = "n is number of *pairs*, sd is std.dev. of *differences* within pairs"
  )
  kind <- switch(type, two.sample = "Two-sample", one.sample = "One-sample", "Paired")
  .powerResult(design, powerOf, ranges, tol, alternative, note, paste(kind, "t test"))
}

power.prop.test <- function(n = NULL, p1 = NULL, p2 = NULL, sig.level = 0.05, power = NULL,
                            alternative = c("two.sided", "one.sided"), strict = FALSE,
                            tol = .Machine$double.eps^0.25) {
  alternative <- match.arg(alternative)
  sides <- 1 + (alternative == "two.sided")
  powerOf <- function(n, p1, p2, sig.level) {
    critical <- qnorm(sig.level / sides, lower.tail = FALSE) * sqrt((p1 + p2) * (1 - (p1 + p2) / 2))
    spread <- sqrt(p1 * (1 - p1) + p2 * (1 - p2))
    beyond <- function(sign) pnorm((sign * sqrt(n) * abs(p1 - p2) - critical) / spread)
    beyond(1) + (strict && sides == 2) * beyond(-1)
  }
  design <- list(n = n, p1 = p1, p2 = p2, sig.level = sig.level, power = power)
  ranges <- list(n = c(1, 1e7), p1 = c(0, p2), p2 = c(p1, 1))
  subject <- "Two-sample comparison of proportions"
  .powerResult(design, powerOf, ranges, tol, alternative, "n is number in *each* group", subject)
}

# Solves for the one part of `design` that is NULL.
.powerResult <- function(design, powerOf, ranges, tol, alternative, note, subject) {
  unknown <- names(Filter(is.null, design))
  if (length(unknown) != 1L) {
    complaint <- paste("exactly one of", toString(sQuote(names(design), FALSE)), "must be NULL")
    stop(simpleError(complaint, sys.call(sys.parent())))
  }
  known <- design[names(design) != "power"]
  shortfall <- function(value) do.call(powerOf, replace(known, unknown, list(value))) - design$power
  design[[unknown]] <- if (unknown == "power") {
    do.call(powerOf, known)
  } else {
    uniroot(shortfall, ranges[[unknown]] %||% c(1e-10, 1 - 1e-10), tol = tol, extendInt = "yes")$root
  }
  described <- list(alternative = alternative, note = note, method = paste(subject, "power calculation"))
  structure(c(design, described), class = "power.htest")
}

print.power.htest <- function(x, digits = getOption("digits"), ...) {
  cat("\n    ", x$method, "\n\n")
  shown <- x[!names(x) %in% c("method", "note")]
  writeLines(paste(format(names(shown), width = 15L, justify = "right"), "=", format(shown, digits = digits)))
  cat(if (!is.null(x$note)) paste0("\nNOTE: ", x$note, "\n"), "\n", sep = "")
  invisible(x)
}
