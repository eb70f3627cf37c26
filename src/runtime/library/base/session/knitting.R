# What surrounds each chunk when rscope runs a document itself. src/documents/run.ts calls these.
# knitr is consulted only once the document has loaded it, so a document that does not use it needs none.

.knitting <- new.env(parent = emptyenv())

.hasKnitr <- function() isNamespaceLoaded("knitr")

# The header's settings, as they are until the document changes them through knitr.
.startKnitting <- function(input, chunkDefaults, knitOptions) {
  usual <- list(eval = TRUE, error = FALSE, fig.width = 7, fig.height = 5)
  .knitting$chunkDefaults <- replace(usual, names(chunkDefaults), chunkDefaults)
  .knitting$knitOptions <- knitOptions
  .knitting$input <- input
  if (.hasKnitr()) .informKnitr() else setHook(packageEvent("knitr", "onLoad"), .informKnitr)
}

.informKnitr <- function(...) {
  knitr::opts_chunk$set(.knitting$chunkDefaults)
  knitr::opts_knit$set(.knitting$knitOptions)
  knitr::opts_current$restore(knitr::opts_chunk$merge(.knitting$current))
  knitr <- asNamespace("knitr")
  if (!.isForeign(knitr)) return()
  # The real current_input() has no public setter.
  knitr$knit_concord$set(infile = basename(.knitting$input))
  assign("input.dir", dirname(.knitting$input), knitr$.knitEnv)
}

.knitOption <- function(name) if (.hasKnitr()) knitr::opts_knit$get(name) else .knitting$knitOptions[[name]]

.bindParameters <- function(params) {
  assign("params", params, globalenv())
  lockBinding("params", globalenv())
}

# Code runs in the folder of its own document, unless a root has been chosen.
.enterKnitFolder <- function(document) {
  setwd(dirname(.knitting$input))
  setwd(.knitOption("root.dir") %||% dirname(document))
}

.chunkDefaults <- function() if (.hasKnitr()) knitr::opts_chunk$get() else .knitting$chunkDefaults

.runsInlineCode <- function(inherited) !isFALSE(inherited[["eval"]] %||% .chunkDefaults()[["eval"]])

# `written` has the chunk's own options as code, and `inherited` those of the chunk that it is a child of.
.chunkOptions <- function(written, inherited) {
  options <- .chunkDefaults()
  templates <- if (!is.null(written[["opts.label"]])) {
    knitr::opts_template$get()[eval(written[["opts.label"]], globalenv())]
  }
  for (layer in c(list(inherited), templates, list(written))) options[names(layer)] <- layer
  # A caption may use what its chunk computes.
  afterwards <- c("fig.cap", "fig.scap", "fig.alt", "fig.note", .knitOption("eval.after"))
  isDue <- vapply(options, is.language, NA) & !names(options) %in% afterwards
  options[isDue] <- lapply(options[isDue], eval, globalenv())
  if (.hasKnitr()) {
    hooks <- knitr::opts_hooks$get()
    for (name in names(hooks)) if (!is.null(options[[name]])) options <- hooks[[name]](options)
    knitr::opts_current$restore(options)
  }
  .knitting$current <- options
}

.runChunkHooks <- function(options, before) {
  if (!.hasKnitr()) return()
  outputHooks <- c(
    "source", "output", "warning", "message", "error", "plot", "inline", "chunk", "text", "document", "evaluate"
  )
  hooks <- knitr::knit_hooks$get()
  names <- intersect(setdiff(names(hooks), outputHooks), names(Filter(Negate(is.null), options)))
  for (name in if (before) names else rev(names)) {
    offered <- list(before = before, options = options, envir = globalenv(), name = name)
    wanted <- names(formals(hooks[[name]]))
    do.call(hooks[[name]], if ("..." %in% wanted) offered else offered[names(offered) %in% wanted], quote = TRUE)
  }
}

# Each chunk draws on a new device, so par() does not reach the next.
.openChunkDevice <- function(options) {
  if (isTRUE(.knitOption("global.device"))) return()
  size <- options[["fig.dim"]] %||% c(options[["fig.width"]][1L], options[["fig.height"]][1L])
  if (!is.null(options[["fig.asp"]])) size[[2L]] <- size[[1L]] * options[["fig.asp"]][[1L]]
  grDevices:::.screenDevice(size[[1L]], size[[2L]])
  grDevices::dev.cur()
}

# Gives the function that ends the chunk.
.beginChunk <- function(options, hidesOutput) {
  .runChunkHooks(options, before = TRUE)
  previous <- if (is.list(options[["R.options"]])) options(options[["R.options"]])
  device <- .openChunkDevice(options)
  if (hidesOutput) {
    hidden <- textConnection(NULL, "w")
    sink(hidden)
    depth <- sink.number()
  }
  function() {
    if (hidesOutput && sink.number() >= depth) {
      while (sink.number() >= depth) sink()
      close(hidden)
    }
    if (any(device == grDevices::dev.list())) grDevices::dev.off(device)
    if (!is.null(previous)) options(previous)
    .runChunkHooks(options, before = FALSE)
  }
}

# The lines that knitr::read_chunk() has filed under a label, or NULL.
.externalChunk <- function(label) if (.hasKnitr()) as.vector(knitr::knit_code$get(label))

.hasKnitExited <- function() .hasKnitr() && !is.null(asNamespace("knitr")$.knitEnv$terminate)
