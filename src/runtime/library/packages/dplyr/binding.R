# Lists of frames stand for their frames. A list of named vectors is one frame.
.framesIn <- function(arguments) {
  pieces <- lapply(seq_along(arguments), function(index) {
    argument <- arguments[[index]]
    isNest <- is.list(argument) && !is.data.frame(argument) &&
      (is.null(names(argument)) || all(vapply(argument, .isRecord, NA)))
    if (isNest) .framesIn(unclass(argument)) else arguments[index]
  })
  Filter(Negate(is.null), do.call(c, pieces))
}

.isRecord <- function(x) is.null(x) || is.list(x) || !is.null(names(x))

bind_rows <- function(..., .id = NULL) {
  frames <- .framesIn(list(list2(...)))
  if (length(frames) == 0L) return(tibble())
  for (index in which(!vapply(frames, is.data.frame, NA))) {
    if (is.null(names(frames[[index]]))) abort(sprintf("Argument %d must have names.", index))
    frames[[index]] <- as_tibble(as.list(frames[[index]]))
  }
  result <- .stackFrames(unname(frames), quote(bind_rows()))
  if (any(vapply(frames, has_rownames, NA)) && !is_tibble(result)) {
    attr(result, "row.names") <- .stackedRowNames(frames)
  }
  if (!is.null(.id)) {
    labels <- if (all(names2(frames) != "")) names(frames) else as.character(seq_along(frames))
    origin <- structure(list(rep(labels, vapply(frames, nrow, 0L))), names = .id)
    result <- .withColumns(result, c(origin, .columns(result)[names(result) != .id]))
  }
  .regroup(result, frames[[1L]])
}

.stackedRowNames <- function(frames) {
  labels <- unlist(use.names = FALSE, lapply(frames, function(frame) {
    own <- .row_names_info(frame, 0L)
    if (is.character(own)) own else character(nrow(frame))
  }))
  if (all(labels == "")) .set_row_names(length(labels)) else .uniqueNames(labels, quiet = TRUE)
}

bind_cols <- function(..., .name_repair = "unique") {
  arguments <- list2(...)
  pieces <- unlist(recursive = FALSE, lapply(seq_along(arguments), function(index) {
    if (is_bare_list(arguments[[index]])) arguments[[index]] else arguments[index]
  }))
  pieces <- Filter(Negate(is.null), pieces)
  if (length(pieces) == 0L) return(tibble())
  sizes <- vapply(pieces, .size, 0L)
  size <- .commonSize(sizes)
  for (index in which(!sizes %in% c(1L, size))) {
    text <- "Can't recycle `..%d` (size %d) to match `..%d` (size %d)."
    abort(sprintf(text, match(size, sizes), size, index, sizes[[index]]))
  }
  columns <- do.call(c, lapply(seq_along(pieces), function(index) {
    piece <- pieces[[index]]
    if (is.matrix(piece)) piece <- as_tibble(piece, .name_repair = "minimal")
    lapply(if (is.data.frame(piece)) piece else pieces[index], .recycle, size)
  }))
  names(columns) <- .repairNames(names2(columns), .name_repair)
  first <- pieces[[1L]]
  if (!is.data.frame(first)) return(.newTibble(columns, size))
  .regroup(.withColumns(.recycle(first, size), columns), first)
}
