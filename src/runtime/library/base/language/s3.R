.S3method <- function(generic, class, method) {
  if (missing(method)) method <- paste(generic, class, sep = ".")
  method <- match.fun(method)
  registerS3method(generic, class, method, parent.frame())
  invisible(method)
}

chooseOpsMethod <- function(x, y, mx, my, cl, reverse) UseMethod("chooseOpsMethod")

chooseOpsMethod.default <- function(x, y, mx, my, cl, reverse) FALSE
