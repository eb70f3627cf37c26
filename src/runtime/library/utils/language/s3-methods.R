getS3method <- function(f, class, optional = FALSE, envir = parent.frame()) {
  if (!exists(f, envir = envir, mode = "function") && !f %in% .groupGenerics) {
    if (optional) return(NULL)
    stop(gettextf("no function '%s' could be found", f), domain = NA)
  }
  name <- paste(f, class, sep = ".")
  method <- get0(name, envir, mode = "function") %||% .registeredS3Methods()[[name]]
  if (is.null(method) && !optional) {
    stop(gettextf("S3 method '%s' not found", name), domain = NA)
  }
  method
}

.groupGenerics <- c("Math", "Ops", "matrixOps", "Summary", "Complex")

# Functions of R's own that only look like methods.
.namesakes <- c(
  "all.equal", "all.names", "all.vars", "format.info", "format.pval", "max.col", "plot.design", "plot.new",
  "plot.window", "plot.xy", "rep.int", "seq.int", "sort.int", "sort.list", "split.screen", "t.test",
  "update.packages", paste0("qr.", c("coef", "fitted", "Q", "qty", "qy", "R", "resid", "solve", "X"))
)

.isS3Generic <- function(name, envir) {
  fn <- get0(name, envir, mode = "function")
  if (name %in% c(.groupGenerics, "cbind", "rbind", "unlist", "as.vector", "nchar", "lengths")) return(TRUE)
  if (isS4(fn)) fn <- attr(fn, "default")
  is.primitive(fn) || is.function(fn) && "UseMethod" %in% all.names(body(fn))
}

# The generic that a function of this name would be a method of, if there is one.
.genericOfMethod <- function(name, envir) {
  dots <- gregexpr(".", name, fixed = TRUE)[[1L]]
  if (name %in% .namesakes || !any(dots > 1L)) return(NULL)
  Find(function(stem) .isS3Generic(stem, envir), substring(name, 1L, dots[dots > 1L] - 1L))
}

isS3method <- function(method, f, class, envir = parent.frame()) {
  if (missing(method)) method <- paste(f, class, sep = ".")
  isDefined <- exists(method, envir, mode = "function") || !is.null(.registeredS3Methods()[[method]])
  isDefined && !is.null(.genericOfMethod(method, envir))
}

methods <- function(generic.function, class, all.names = FALSE, dropPath = FALSE) {
  if (dropPath) .unsupported("argument 'dropPath' of 'methods'")
  visible <- unlist(lapply(seq_along(search()), ls, all.names = all.names, sorted = FALSE))
  candidates <- setdiff(c(visible, names(.registeredS3Methods())), .namesakes)
  byClass <- missing(generic.function)
  if (byClass) {
    if (missing(class)) stop("must supply 'generic.function' or 'class'")
    written <- substitute(class)
    if (is.name(written) && !is.character(get0(as.character(written), parent.frame()))) class <- written
    found <- sort(candidates[endsWith(candidates, paste0(".", class))])
    generics <- substr(found, 1L, nchar(found) - nchar(class) - 1L)
    isMethod <- vapply(generics, .isS3Generic, NA, parent.frame(), USE.NAMES = FALSE)
    formal <- methods:::.formalMethodInfo(class = as.character(class))
  } else {
    written <- deparse1(substitute(generic.function))
    generic <- if (is.character(generic.function)) generic.function else written
    found <- sort(candidates[startsWith(candidates, paste0(generic, "."))])
    generics <- rep(generic, length(found))
    isMethod <- rep(TRUE, length(found))
    formal <- methods:::.formalMethodInfo(generic = generic)
  }
  isFunction <- !found %in% visible | vapply(found, exists, NA, globalenv(), mode = "function")
  info <- rbind(.s3MethodInfo(found, generics, visible)[isMethod & isFunction, ], formal)
  info <- info[order(if (byClass) info$generic else rownames(info)), ]
  structure(rownames(info), info = info, byclass = byClass, class = "MethodsFunction")
}

.s3MethodInfo <- function(found, generics, visible) {
  origin <- function(name) sub("package:", "", c(find(name), "registered S3method")[1L])
  data.frame(
    visible = found %in% visible, from = vapply(found, origin, ""), generic = generics,
    isS4 = logical(length(found)), row.names = found
  )
}

format.MethodsFunction <- function(x, byclass = attr(x, "byclass"), ...) {
  found <- attr(x, "info")
  if (byclass) return(unique(found$generic))
  labels <- rownames(found)
  replace(labels, !found$visible, sprintf("%s*", labels[!found$visible]))
}

print.MethodsFunction <- function(x, byclass = attr(x, "byclass"), ...) {
  if (length(x) == 0L) {
    cat("no methods found\n")
  } else {
    print(noquote(format(x, byclass = byclass)))
    cat("see '?methods' for accessing help and source code\n")
  }
  invisible(x)
}

isS3stdGeneric <- function(f) {
  code <- body(f)
  while (is.call(code) && identical(code[[1L]], as.name("{")) && length(code) > 1L) code <- code[[2L]]
  if (!is.call(code) || !identical(code[[1L]], quote(UseMethod))) return(FALSE)
  structure(TRUE, names = code[[2L]])
}
