# The objects through which a document sets its options.

.settings <- function(initial = list()) {
  current <- initial
  merge <- function(values) replace(current, names(values), values)
  pick <- function(from, keys) `names<-`(from[keys], keys)
  given <- function(...) {
    values <- list(...)
    isList <- is.null(names(values)) && length(values) == 1L && is.list(values[[1L]])
    if (isList) values[[1L]] else values
  }
  set <- function(...) {
    values <- given(...)
    if (length(values) == 0L) return(invisible(list()))
    previous <- pick(current, names(values))
    current <<- merge(values)
    invisible(previous)
  }
  list(
    get = function(name, default = FALSE, drop = TRUE) {
      from <- if (default) initial else current
      if (missing(name)) from else if (drop && length(name) == 1L) from[[name]] else pick(from, name)
    },
    set = set,
    delete = function(keys) current[keys] <<- NULL,
    append = function(...) {
      values <- given(...)
      set(Map(c, pick(current, names(values)), values))
    },
    merge = merge,
    restore = function(target = initial) current <<- target
  )
}

opts_chunk <- .settings(list(
  eval = TRUE, echo = TRUE, results = "markup", tidy = FALSE, tidy.opts = NULL, collapse = FALSE, prompt = FALSE,
  comment = "##", highlight = TRUE, size = "normalsize", background = "#F7F7F7", strip.white = I(TRUE),
  cache = FALSE, cache.path = "cache/", cache.vars = NULL, cache.lazy = TRUE, dependson = NULL, autodep = FALSE,
  cache.rebuild = FALSE, fig.keep = "high", fig.show = "asis", fig.align = "default", fig.path = "figure/",
  dev = NULL, dev.args = NULL, dpi = 72, fig.ext = NULL, fig.width = 7, fig.height = 7, fig.env = "figure",
  fig.cap = NULL, fig.scap = NULL, fig.note = NULL, fig.lp = "fig:", fig.subcap = NULL, fig.pos = "",
  out.width = NULL, out.height = NULL, out.extra = NULL, fig.retina = 1, external = TRUE, sanitize = FALSE,
  interval = 1, aniopts = "controls,loop", warning = TRUE, error = TRUE, message = TRUE, render = NULL,
  ref.label = NULL, child = NULL, engine = "R", split = FALSE, include = TRUE, purl = TRUE
))

opts_knit <- .settings(list(
  progress = TRUE, verbose = FALSE, eval.after = c("fig.cap", "fig.scap", "fig.alt", "fig.note"), base.dir = NULL,
  base.url = NULL, root.dir = NULL, child.path = "", global.device = FALSE, global.par = FALSE,
  unnamed.chunk.label = "unnamed-chunk", out.format = NULL
))

opts_current <- .settings(opts_chunk$get(default = TRUE))
opts_hooks <- .settings()
opts_template <- .settings()
knit_hooks <- .settings()
knit_engines <- .settings()
knit_code <- .settings()
