.S3method <- function(generic, class, method) {
  name <- sprintf("%s.%s", generic, class)
  table <- .registeredS3Methods()
  table[[name]] <- match.fun(if (missing(method)) name else method)
}

chooseOpsMethod <- function(x, y, mx, my, cl, reverse) UseMethod("chooseOpsMethod")

chooseOpsMethod.default <- function(x, y, mx, my, cl, reverse) FALSE
