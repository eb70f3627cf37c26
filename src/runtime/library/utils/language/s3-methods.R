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

methods <- function(generic.function, class, all.names = FALSE, dropPath = FALSE) {
  if (dropPath) .unsupported("argument 'dropPath' of 'methods'")
  visible <- unlist(lapply(seq_along(search()), ls, all.names = all.names, sorted = FALSE))
  candidates <- unique(c(visible, names(.registeredS3Methods())))
  byClass <- missing(generic.function)
  if (byClass) {
    if (missing(class)) stop("must supply 'generic.function' or 'class'")
    suffix <- paste0(".", if (is.name(substitute(class)) && !exists(deparse(substitute(class)))) substitute(class) else class)
    found <- sort(candidates[endsWith(candidates, suffix)])
    generics <- substr(found, 1L, nchar(found) - nchar(suffix))
  } else {
    generic <- if (is.character(generic.function)) generic.function else deparse1(substitute(generic.function))
    found <- sort(candidates[startsWith(candidates, paste0(generic, "."))])
    generics <- rep(generic, length(found))
  }
  isMethod <- vapply(seq_along(found), function(i) {
    hasGeneric <- generics[i] %in% .groupGenerics || exists(generics[i], globalenv(), mode = "function")
    hasGeneric && (!found[i] %in% visible || exists(found[i], globalenv(), mode = "function"))
  }, NA)
  found <- found[isMethod]
  info <- data.frame(
    visible = found %in% visible,
    from = vapply(found, function(name) sub("package:", "", c(find(name), "registered S3method")[1L]), ""),
    generic = generics[isMethod],
    isS4 = logical(length(found)),
    row.names = found
  )
  structure(found, info = info, byclass = byClass, class = "MethodsFunction")
}

format.MethodsFunction <- function(x, byclass = attr(x, "byclass"), ...) {
  info <- attr(x, "info")
  if (byclass) unique(info$generic) else paste0(rownames(info), ifelse(info$visible, "", "*"))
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
