# Verbs that hand over each group as a frame of its own.

.groupFrames <- function(data, keep) {
  frame <- as_tibble(data)
  lapply(group_rows(data), .sliceFrame, x = if (keep) frame else frame[tbl_nongroup_vars(data)])
}

.renamedKeep <- function(keep, verb) {
  .warnDeprecated("keep", verb, c(i = "Please use the `.keep` argument instead."))
  keep
}

group_split <- function(.tbl, ..., .keep = TRUE, keep) {
  if (!missing(keep)) .keep <- .renamedKeep(keep, "group_split")
  if (...length() > 0L && !is_grouped_df(.tbl)) .tbl <- group_by(.tbl, ...)
  frames <- .groupFrames(.tbl, .keep)
  model <- .sliceFrame(if (length(frames) > 0L) frames[[1L]] else as_tibble(.tbl), integer())
  structure(frames, ptype = model, class = c("vctrs_list_of", "vctrs_vctr", "list"))
}

group_map <- function(.data, .f, ..., .keep = FALSE, keep) {
  if (!missing(keep)) .keep <- .renamedKeep(keep, "group_map")
  .f <- as_function(.f)
  frames <- if (.hasGroups(.data)) .groupFrames(.data, .keep) else list(.data)
  keys <- group_keys(.data)
  lapply(seq_along(frames), function(index) .f(frames[[index]], .sliceFrame(keys, index), ...))
}

group_walk <- function(.data, .f, ..., .keep = FALSE) {
  group_map(.data, .f, ..., .keep = .keep)
  invisible(.data)
}

group_modify <- function(.data, .f, ..., .keep = FALSE, keep) {
  if (!missing(keep)) .keep <- .renamedKeep(keep, "group_modify")
  results <- group_map(.data, .f, ..., .keep = .keep)
  if (!all(vapply(results, is.data.frame, NA))) abort("The result of `.f` must be a data frame.")
  .besideKeys(.data, results)
}

.besideKeys <- function(data, frames) {
  if (!.hasGroups(data)) return(frames[[1L]])
  keys <- .sliceFrame(group_keys(data), rep.int(seq_along(frames), vapply(frames, nrow, 0L)))
  stacked <- bind_rows(frames)
  .regroup(bind_cols(keys[base::setdiff(names(keys), names(stacked))], stacked), data)
}

group_nest <- function(.tbl, ..., .key = "data", keep = FALSE) {
  if (...length() > 0L) .tbl <- group_by(.tbl, ...)
  tibble(group_keys(.tbl), !!.key := group_split(.tbl, .keep = keep))
}

nest_by <- function(.data, ..., .key = "data", .keep = FALSE) {
  if (is_grouped_df(.data) && ...length() > 0L) abort("Can't re-group while nesting")
  if (...length() > 0L) .data <- group_by(.data, ...)
  .rowwiseFrame(group_nest(.data, .key = .key, keep = .keep), group_vars(.data))
}

group_trim <- function(.tbl, .drop = group_by_drop_default(.tbl)) {
  if (!is_grouped_df(.tbl)) return(.tbl)
  trimmed <- mutate(ungroup(.tbl), across(all_of(group_vars(.tbl)) & where(is.factor), droplevels))
  grouped_df(trimmed, group_vars(.tbl), .drop)
}

do <- function(.data, ...) {
  quosures <- enquos(...)
  frames <- if (.hasGroups(.data)) .groupFrames(.data, TRUE) else list(.data)
  if (inherits(.data, "rowwise_df")) {
    frames <- lapply(frames, lapply, `[[`, 1L)
    .data <- .rowwiseFrame(.data, character())
  }
  results <- lapply(quosures, function(quosure) {
    lapply(frames, function(frame) eval_tidy(quosure, list(. = frame)))
  })
  if (names2(quosures)[[1L]] == "") return(.besideKeys(.data, results[[1L]]))
  named <- tibble(!!!group_keys(.data), !!!results)
  if (.hasGroups(.data)) .rowwiseFrame(named, character()) else named
}

collect <- function(x, ...) UseMethod("collect")

collect.data.frame <- function(x, ...) x
