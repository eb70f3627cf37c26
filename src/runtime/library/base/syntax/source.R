source <- function(file, local = FALSE, echo = verbose, print.eval = echo, exprs,
                   spaced = use_file, verbose = getOption("verbose"),
                   prompt.echo = getOption("prompt"), max.deparse.length = 150,
                   width.cutoff = 60L, deparseCtrl = "showAttributes", chdir = FALSE,
                   catch.aborts = FALSE, encoding = getOption("encoding"),
                   continue.echo = getOption("continue"), skip.echo = 0,
                   keep.source = getOption("keep.source")) {
  envir <- if (isTRUE(local)) parent.frame() else if (isFALSE(local)) globalenv() else local
  if (!is.environment(envir)) stop("'local' must be TRUE, FALSE or an environment")
  if (isTRUE(verbose)) .unsupported("argument 'verbose' of 'source'")
  if (!missing(echo) && !is.logical(echo)) stop("'echo' must be logical")

  use_file <- missing(exprs)
  if (use_file) {
    # Scripts find their own path as sys.frame(1)$ofile.
    ofile <- file
    exprs <- .parseScript(file, encoding, keep.source)
    if (chdir && is.character(file)) {
      previous_folder <- setwd(dirname(file))
      on.exit(setwd(previous_folder), add = TRUE)
    } else if (chdir) {
      warning("'chdir = TRUE' makes no sense for a connection")
    }
  } else {
    if (!missing(file)) stop("specify either 'file' or 'exprs' but not both")
    exprs <- as.expression(exprs)
  }

  if (isTRUE(echo)) {
    echoes <- .codeToEcho(exprs, skip.echo, width.cutoff, deparseCtrl, prompt.echo, continue.echo)
  } else {
    .takeSequels(exprs)
  }
  yy <- NULL
  i <- 0L
  while (i < length(exprs)) {
    i <- i + 1L
    if (isTRUE(echo)) .echoCode(echoes[[i]], spaced, max.deparse.length)
    ei <- .statementAt(exprs, i)
    yy <- if (catch.aborts) .evalOrReport(ei, envir) else withVisible(eval(ei, envir))
    if (isTRUE(print.eval) && yy$visible) {
      if (isS4(yy$value)) methods::show(yy$value) else print(yy$value)
    }
    exprs <- .withSequel(exprs, i)
  }
  if (isTRUE(echo)) .echoCode(echoes[[length(exprs) + 1L]], spaced, max.deparse.length)
  invisible(yy)
}

.evalOrReport <- function(ei, envir) {
  result <- try(withVisible(eval(ei, envir)))
  if (inherits(result, "try-error")) list(value = NULL, visible = FALSE) else result
}

# The text to echo before each expression, then for what follows the last. NULL is nothing.
.codeToEcho <- function(exprs, skip, width, control, prompt, continuation) {
  with_prompts <- function(lines, prompted) {
    prompts <- ifelse(seq_along(lines) <= prompted, prompt, continuation)
    if (length(lines) > 0L) paste0(prompts, lines, collapse = "\n")
  }
  srcrefs <- attr(exprs, "srcref")
  if (length(srcrefs) == 0L) {
    deparsed <- lapply(seq_along(exprs), function(i) {
      with_prompts(.deparseStatement(exprs[i], width, control), 1L)
    })
    return(c(deparsed, list(NULL)))
  }

  lines <- getSrcLines(attr(srcrefs[[1L]], "srcfile"), 1L, Inf)
  starts <- c(vapply(srcrefs, `[`, 0L, 1L), length(lines))
  ends <- c(vapply(srcrefs, `[`, 0L, 3L), length(lines))
  shown <- c(min(skip, ends[[1L]] - 1L), ends)
  lapply(seq_along(ends), function(i) {
    numbers <- shown[[i]] + seq_len(ends[[i]] - shown[[i]])
    numbers <- numbers[cumsum(grepl("[^[:blank:]]", lines[numbers])) > 0L]
    with_prompts(lines[numbers], sum(numbers <= starts[[i]]))
  })
}

# Lines break as they would inside expression(), which is then cut off.
.deparseStatement <- function(statement, width, control) {
  lines <- deparse(unname(statement), width.cutoff = width, control = control)
  text <- paste(lines, collapse = "\n")
  strsplit(substr(text, nchar("expression(") + 1L, nchar(text) - 1L), "\n", fixed = TRUE)[[1L]]
}

.echoCode <- function(text, spaced, max_length) {
  if (is.null(text)) return()
  if (nchar(text) > max_length) {
    text <- substr(text, 1L, max_length)
    ends_in_string <- nchar(gsub("[^\"]", "", text)) %% 2L == 1L
    text <- paste(text, if (ends_in_string) "...\" ..." else "....", "[TRUNCATED] ")
  }
  cat(if (spaced) "\n", text, "\n", sep = "")
}

sys.source <- function(file, envir = baseenv(), chdir = FALSE,
                       keep.source = getOption("keep.source.pkgs"),
                       keep.parse.data = getOption("keep.parse.data.pkgs"),
                       toplevel.env = as.environment(envir)) {
  if (!is.character(file) || !file.exists(file)) {
    stop(sprintf("'%s' is not an existing file", file))
  }
  previous_options <- options(
    keep.source = isTRUE(keep.source),
    keep.parse.data = isTRUE(keep.parse.data),
    topLevelEnvironment = toplevel.env
  )
  on.exit(options(previous_options))
  exprs <- .parseScript(file, "unknown", keep.source)
  if (chdir) {
    previous_folder <- setwd(dirname(file))
    on.exit(setwd(previous_folder), add = TRUE)
  }
  for (i in seq_along(exprs)) eval(.statementAt(exprs, i), envir)
  invisible()
}

.statementsOf <- function(code) {
  isBlock <- is.call(code) && identical(code[[1L]], quote(`{`))
  if (isBlock) as.list(code)[-1L] else code
}

# The call of source() is the one that GNU R shows on the stack.
withAutoprint <- function(exprs, evaluated = FALSE, local = parent.frame(), print. = TRUE,
                          echo = TRUE, max.deparse.length = Inf,
                          width.cutoff = max(20, getOption("width")),
                          deparseCtrl = c("keepInteger", "showAttributes", "keepNA"),
                          skip.echo = 0, ...) {
  if (!evaluated) exprs <- .statementsOf(substitute(exprs))
  source(
    exprs = exprs, local = local, print.eval = print., echo = echo,
    max.deparse.length = max.deparse.length, width.cutoff = width.cutoff,
    deparseCtrl = deparseCtrl, skip.echo = skip.echo, ...
  )
}
