prcomp <- function(x, ...) UseMethod("prcomp")

prcomp.default <- function(x, retx = TRUE, center = TRUE, scale. = FALSE, tol = NULL, rank. = NULL, ...) {
  chkDots(...)
  x <- scale(as.matrix(x), center = center, scale = scale.)
  if (any(attr(x, "scaled:scale") == 0)) stop("cannot rescale a constant/zero column to unit variance")
  decomposition <- svd(x, nu = 0L)
  deviations <- decomposition$d / sqrt(max(1L, nrow(x) - 1L))
  kept <- seq_len(min(dim(x), rank., if (!is.null(tol)) sum(deviations > tol * deviations[[1L]])))
  rotation <- `dimnames<-`(decomposition$v[, kept, drop = FALSE], list(colnames(x), paste0("PC", kept)))
  parts <- list(
    sdev = deviations, rotation = rotation, center = attr(x, "scaled:center") %||% FALSE,
    scale = attr(x, "scaled:scale") %||% FALSE, x = if (retx) x %*% rotation
  )
  structure(.withoutNulls(parts), class = "prcomp")
}

prcomp.formula <- function(formula, data = NULL, subset, na.action, ...) {
  if (length(formula) == 3L) stop("response not allowed in formula")
  frame <- .frameForCall(match.call(), parent.frame())
  if (!all(vapply(frame, is.numeric, NA))) stop("PCA applies only to numerical variables")
  x <- model.matrix(attr(frame, "terms"), frame)
  result <- prcomp.default(x[, attr(x, "assign") > 0L, drop = FALSE], ...)
  result$call <- `[[<-`(match.call(), 1L, quote(prcomp))
  result$na.action <- attr(frame, "na.action")
  result$x <- napredict(result$na.action, result$x)
  result
}

print.prcomp <- function(x, print.x = FALSE, ...) {
  headings <- c(
    sdev = sprintf("Standard deviations (1, .., p=%d):\n", length(x$sdev)),
    rotation = sprintf("\nRotation (n x k) = (%s):\n", paste(dim(x$rotation), collapse = " x ")),
    x = if (print.x && "x" %in% names(x)) "\nRotated variables:\n"
  )
  .printUnder(headings, x[names(headings)], function(part) print(part, ...))
  invisible(x)
}

summary.prcomp <- function(object, ...) {
  shares <- setNames(proportions(object$sdev^2), paste0("PC", seq_along(object$sdev)))
  object$importance <- rbind(
    "Standard deviation" = object$sdev, "Proportion of Variance" = round(shares, 5L),
    "Cumulative Proportion" = round(cumsum(shares), 5L)
  )
  structure(object, class = "summary.prcomp")
}

print.summary.prcomp <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
  kept <- ncol(x$rotation)
  part <- if (kept < length(x$sdev)) sprintf("first k=%d (out of %d) ", kept, length(x$sdev))
  cat("Importance of ", part, "components:\n", sep = "")
  print(x$importance[, seq_len(kept), drop = FALSE], digits = digits, ...)
  invisible(x)
}

predict.prcomp <- function(object, newdata, ...) {
  if (missing(newdata)) return(object$x %||% stop("no scores are available: refit with 'retx=TRUE'"))
  if (length(dim(newdata)) != 2L) stop("'newdata' must be a matrix or data frame")
  columns <- rownames(object$rotation)
  if (!all(columns %in% colnames(newdata))) {
    stop("'newdata' does not have named columns matching one or more of the original columns")
  }
  scale(newdata[, columns %||% TRUE, drop = FALSE], object$center, object$scale) %*% object$rotation
}
