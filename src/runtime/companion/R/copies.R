# A fork, or a serialized copy, cannot call back. So what it could need of rscope's is fetched beforehand, and
# stand-ins run their own bodies there.

prepareForCopies <- function() {
  runFirst <- function(name, code) {
    prependTo(baseenv(), name, bquote(if (!is.null(.AutoloadEnv$.rscope)) .(code)))
  }
  runFirst("serialize", quote(.AutoloadEnv$.rscope$fetchReachable(object)))
  runFirst("saveRDS", quote(.AutoloadEnv$.rscope$fetchReachable(object)))
  runFirst("save", quote(.AutoloadEnv$.rscope$fetchEverything()))
  if (.Platform$OS.type == "unix") setHook(packageEvent("parallel"), function(...) prepareForForks())
}

prepareForForks <- function() {
  parallel <- asNamespace("parallel")
  fork <- parallel$mcfork
  replaceFunction(parallel, "mcfork", function(...) {
    if (!link$isCutOff) fetchEverything()
    process <- fork(...)
    if (inherits(process, "masterProcess")) {
      link$isCutOff <- TRUE
      .AutoloadEnv$.rscope <- NULL
    }
    process
  })
}

# Tells whether there was anything to fetch, which may have led to more mirrors.
fetchCells <- function(records) {
  cells <- unlist(lapply(records, function(record) as.list(record$cells, all.names = TRUE)))
  unknown <- Filter(function(cell) is.null(cell$known), cells)
  # A variable that cannot be read fails when the copy reads it, if it ever does.
  for (cell in unknown) tryCatch(readCell(cell), error = function(failure) cell$known <- list())
  length(unknown) > 0L
}

fetchEverything <- function() {
  while (fetchCells(Filter(function(record) !is.null(record$env), as.list(link$borrowed$byId)))) next
}

fetchReachable <- function(object) {
  if (is.atomic(object) && is.null(attributes(object))) return()
  repeat {
    records <- list()
    encode(object, function(reference) {
      id <- getByAddress(link$borrowed$byAddress, reference)
      if (!is.null(id) && !is.null(link$borrowed$byId[[id]]$env)) records[[id]] <<- link$borrowed$byId[[id]]
      NULL
    })
    if (!fetchCells(records)) return()
  }
}
