file.info <- function(..., extra_cols = TRUE) {
  paths <- c(...)
  if (!is.character(paths)) stop("invalid filename argument")
  facts <- .fileFacts(paths, extra_cols)
  class(facts$mode) <- "octmode"
  for (time in c("mtime", "ctime", "atime")) class(facts[[time]]) <- c("POSIXct", "POSIXt")
  structure(facts, class = "data.frame", row.names = paths)
}

file.size <- function(...) file.info(..., extra_cols = FALSE)$size

file.mtime <- function(...) file.info(..., extra_cols = FALSE)$mtime

file.mode <- function(...) file.info(..., extra_cols = FALSE)$mode

.inFolder <- function(folder, names) {
  if (length(names) == 0L) return(character())
  isRoot <- folder == "/" || (.onWindows() && grepl("^[[:alpha:]]:[/\\\\]?$", folder))
  paste0(path.expand(folder), if (!isRoot) "/", names)
}

list.files <- function(path = ".", pattern = NULL, all.files = FALSE, full.names = FALSE,
                       recursive = FALSE, ignore.case = FALSE, include.dirs = FALSE,
                       no.. = FALSE, fixed = FALSE) {
  if (!is.character(path)) stop("invalid 'path' argument")
  if (length(pattern) > 0L && (!is.character(pattern) || is.na(pattern[1L]))) {
    stop("invalid 'pattern' argument")
  }
  kind <- if (recursive && !include.dirs) "files" else "both"
  found <- character()
  for (folder in path[dir.exists(path)]) {
    names <- .walkFolder(folder, all.files, recursive, kind)
    if (all.files && !recursive && !no..) names <- c(".", "..", names)
    if (length(pattern) > 0L) {
      names <- names[grepl(pattern[1L], basename(names), ignore.case = ignore.case, fixed = fixed)]
    }
    found <- c(found, if (full.names) .inFolder(folder, names) else names)
  }
  sort(found)
}

dir <- list.files

list.dirs <- function(path = ".", full.names = TRUE, recursive = TRUE) {
  if (!is.character(path)) stop("invalid 'directory' argument")
  found <- character()
  for (folder in path[dir.exists(path)]) {
    names <- .walkFolder(folder, TRUE, recursive, "folders")
    itself <- if (recursive && full.names) path.expand(folder) else if (recursive) ""
    found <- c(found, itself, if (full.names) .inFolder(folder, names) else names)
  }
  sort(found)
}

Sys.glob <- function(paths, dirmark = FALSE) {
  if (!is.character(paths)) stop("invalid 'paths' argument")
  # No name of Windows ends in a separator.
  if (.onWindows()) paths <- paths[!grepl("[*?[].*[/\\\\]$", paths)]
  # Windows goes by code points, and the others by the locale.
  matches <- function(pattern) sort(.expandWildcards(pattern), method = if (.onWindows()) "radix" else "shell")
  found <- as.character(unlist(lapply(paths, matches)))
  if (dirmark) paste0(found, ifelse(dir.exists(found), "/", "")) else found
}

file.copy <- function(from, to, overwrite = recursive, recursive = FALSE, copy.mode = TRUE,
                      copy.date = FALSE) {
  if (length(from) == 0L) return(logical())
  if (length(to) == 0L) stop("no files to copy to")
  if (length(to) == 1L && dir.exists(to)) {
    to <- file.path(to, basename(from))
  } else {
    if (length(from) > length(to)) stop("more 'from' files than 'to' files")
    if (recursive) warning("'recursive' will be ignored as 'to' is not a single existing directory")
    force(overwrite)
    recursive <- FALSE
    from <- rep_len(from, length(to))
  }
  wanted <- file.exists(from) & (overwrite | !file.exists(to) | (recursive & dir.exists(from)))
  if (any(normalizePath(from[wanted]) == normalizePath(to[wanted], mustWork = FALSE))) {
    stop("file can not be copied both 'from' and 'to'")
  }
  for (i in which(wanted)) {
    wanted[i] <- .copyEntry(from[i], to[i], overwrite, recursive, copy.mode, copy.date)
  }
  wanted
}

.copyEntry <- function(from, to, overwrite, recursive, copy.mode, copy.date) {
  if (!dir.exists(from)) {
    copied <- file.create(to) && file.append(to, from)
  } else if (recursive) {
    children <- list.files(from, all.files = TRUE, full.names = TRUE, no.. = TRUE)
    dir.create(to, showWarnings = FALSE)
    copied <- all(file.copy(children, to, overwrite, TRUE, copy.mode, copy.date))
  } else {
    copied <- FALSE
  }
  if (copied && copy.mode) Sys.chmod(to, .fileFacts(from)$mode)
  if (copied && copy.date) Sys.setFileTime(to, file.mtime(from))
  copied
}
