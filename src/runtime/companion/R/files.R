# Under the debugger: the user's files that GNU R reads and evaluates itself, as knitr and source() do.
# rscope lists the statements of each file that is opened, and eval() tells of any that it is given.
# captured/files.ts is the other end.

files <- list2env(list(originals = character(), isEvalWatched = FALSE))

onFollowFiles <- function(step) {
  watch <- function(name, hook, ...) prependTo(baseenv(), name, hookCall(hook, ...))
  watch("file", noteOpening, "description", "open")
  watch("file.copy", noteCopying, "from", "to")
}

# The arguments are forced in the function's own frame, so that an error in one names the same call as ever.
hookCall <- function(hook, ...) {
  arguments <- lapply(c(...), as.name)
  as.call(c(quote(`{`), arguments, as.call(c(hook, arguments))))
}

currentJob <- function() if (!link$isBusy && !link$isCutOff) link$level$job

isUsersCode <- function(path) {
  isCode <- is.character(path) && length(path) == 1L && grepl("[.](r|rmd|qmd|rmarkdown)$", path, ignore.case = TRUE)
  isCode && file.exists(path) && !any(startsWith(normalizePath(path, "/"), paste0(.libPaths(), "/")))
}

# A package may work on a copy, as rmarkdown does of a file with a space in its name.
noteCopying <- function(from, to) {
  if (is.null(currentJob()) || !isUsersCode(from) || !is.character(to) || length(to) != 1L) return()
  copy <- if (dir.exists(to)) file.path(to, basename(from)) else to
  files$originals[[file.path(normalizePath(dirname(copy), "/", FALSE), basename(copy))]] <- normalizePath(from, "/")
}

noteOpening <- function(description, open) {
  job <- currentJob()
  if (is.null(job) || !isUsersCode(description) || any(grepl("[wa]", open))) return()
  path <- normalizePath(description, "/")
  if (path %in% names(files$originals)) path <- files$originals[[path]]
  known <- ask(list(op = "opened", path = path))
  if (is.null(known)) return()
  statements <- as.list(known$block)[-c(1L, length(known$block))]
  file <- list2env(list(id = known$id, keys = vapply(statements, keyOf, ""), done = 0L))
  file$isOrdered <- grepl("[.]r$", path, ignore.case = TRUE)
  job$files <- c(file, Filter(function(other) other$id != file$id, job$files))
  if (!files$isEvalWatched) watchEvaluation()
}

watchEvaluation <- function() {
  files$isEvalWatched <- TRUE
  prependTo(baseenv(), "eval", hookCall(noteEvaluation, "expr", "envir"))
  # Compiled code passes by the traps, so a breakpoint that is set later would not hold in it.
  prependTo(asNamespace("compiler"), "tryCmpfun", bquote(if (.(isUsersFunction)(f)) return(f)))
}

isUsersFunction <- function(fn) isMirror(topenv(environment(fn), NULL))

# The same for the same code, with or without its source references.
keyOf <- function(code) paste(deparse(code, 500L, TRUE, c("keepInteger", "keepNA"), 40L), collapse = "\n")

# The file and the index of the statement that this code is, or NULL. Of those that read alike, it is the next.
findStatement <- function(code, candidates) {
  key <- keyOf(code)
  for (file in candidates) if (identical(file$keys[file$done + 1L], key)) return(list(file = file, index = file$done + 1L))
  for (file in candidates) {
    indices <- which(file$keys == key)
    ahead <- indices[indices > file$done]
    # A document may pass over chunks and come back to them. A script starts at its top.
    index <- if (!file$isOrdered) c(ahead, indices) else if (file$done > 0L) ahead
    if (length(index) > 0L) return(list(file = file, index = index[[1L]]))
  }
}

# This runs at each eval(), so it leaves at once while a statement is running that has opened no file.
noteEvaluation <- function(expr, envir) {
  job <- link$level$job
  if (length(job$files) == 0L || is.null(currentJob()) || !is.environment(envir)) return()
  codes <- if (is.expression(expr)) expr else list(expr)
  if (length(codes) == 0L || is.object(codes[[1L]]) && !is.call(codes[[1L]]) || !isMirror(topenv(envir, NULL))) return()
  found <- findStatement(codes[[1L]], job$files)
  if (is.null(found)) return()

  frame <- parent.frame()
  run <- list2env(c(found, list(env = envir, frameNumber = sys.nframe() - 1L, outer = job$run, files = job$files)))
  setExitCode(frame, as.call(list(endRun, job, run)))
  job$run <- run
  job$files <- NULL
  if (is.null(run$outer)) job$paused <- pausedBefore(run$file, job$paused)
  if (length(codes) > 1L) frame$expr <- withAnnouncements(expr, run)
  beginStatement(run, run$index)
}

endRun <- function(job, run) {
  job$files <- run$files
  job$run <- run$outer
  if (is.null(run$outer)) job$paused <- c(job$paused, run)
}

beginStatement <- function(run, index) {
  run$index <- run$file$done <- index
  # The statement before may have attached a package.
  renewTraps()
  placeTraps()
  ask(list(op = "reach"))
}

# For several statements that are given to one eval().
withAnnouncements <- function(exprs, run) {
  announce <- function(code) {
    found <- if (!is.null(currentJob())) findStatement(code, list(run$file))
    if (!is.null(found)) beginStatement(run, found$index)
  }
  announcement <- function(i) as.call(list(function() announce(exprs[[i]])))
  slots <- rep(seq_along(exprs), each = 2L)[-1L]
  announced <- exprs[slots]
  for (i in seq_along(exprs)[-1L]) announced[[2L * i - 2L]] <- announcement(i)
  announced
}

# Between two of its statements a file is paused at the first, and stays so while a child document has its turn.
pausedBefore <- function(file, paused) {
  isLater <- cumsum(vapply(paused, function(run) run$file$id == file$id, NA)) > 0L
  Filter(isUnfinished, paused[!isLater])
}

isUnfinished <- function(run) run$index < length(run$file$keys)

runEntry <- function(run) list(file = run$file$id, caller = run$env, index = run$index)

# For a trail: the statement that the frame of this number is evaluating, as a list of one or of none.
runningEntry <- function(job, number) {
  run <- job$run
  while (!is.null(run) && run$frameNumber > number) run <- run$outer
  if (identical(run$frameNumber, number)) list(runEntry(run))
}

# What happens between two statements belongs to the first if it is the printing of its value. An error elsewhere does not.
pausedEntries <- function(job, calls, condition) {
  paused <- job$paused
  if (length(paused) > 0L && is.null(job$run) && !any(vapply(calls, headName, "") %in% c("print", "show"))) {
    paused <- if (!inherits(condition, "error")) Filter(isUnfinished, paused)
  }
  lapply(paused, runEntry)
}
