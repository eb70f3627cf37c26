# Functional sequences: what a pipeline that starts with a dot stands for.

.sequenceOfStages <- function(stages, env) {
  .newSequence(lapply(stages, function(stage) as.function(c(alist(. = ), stage), envir = env)))
}

.newSequence <- function(`_function_list`) {
  force(`_function_list`)
  structure(function(value) freduce(value, `_function_list`), class = c("fseq", "function"))
}

freduce <- function(value, function_list) {
  count <- length(function_list)
  for (i in seq_len(max(count - 1L, 0L))) value <- function_list[[i]](value)
  function_list[[count]](value)
}

functions <- function(fseq) {
  if (!inherits(fseq, "fseq")) stop("Object is not a functional sequence.", call. = FALSE)
  environment(fseq)[["_function_list"]]
}

`[.fseq` <- function(x, ...) .newSequence(functions(x)[...])

`[[.fseq` <- function(x, ...) functions(x)[[...]]

print.fseq <- function(x, ...) {
  stages <- vapply(functions(x), function(stage) paste(deparse(body(stage)), collapse = ""), "")
  cat("Functional sequence with the following components:\n\n")
  cat(paste0(" ", seq_along(stages), ". ", stages, "\n"), sep = "")
  cat("\nUse 'functions' to extract the individual functions.", "\n")
  x
}

debug_pipe <- function(x) {
  browser()
  x
}

debug_fseq <- function(fseq, ...) {
  indices <- list(...)
  isValid <- function(index) is.numeric(index) && index %in% seq_along(functions(fseq))
  if (!any(vapply(indices, isValid, NA))) stop("Index or indices invalid.", call. = FALSE)
  invisible(lapply(indices, function(index) debug(functions(fseq)[[index]])))
}

undebug_fseq <- function(fseq) {
  for (stage in functions(fseq)) if (isdebugged(stage)) undebug(stage)
}
