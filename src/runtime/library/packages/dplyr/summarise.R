summarise <- function(.data, ..., .by = NULL, .groups = NULL) UseMethod("summarise")

summarize <- summarise

summarise.data.frame <- function(.data, ..., .by = NULL, .groups = NULL) {
  summary <- .summariseColumns(.data, enquos(...), enquo(.by), environment())
  vars <- group_vars(.data)
  isRowwise <- inherits(.data, "rowwise_df")
  choice <- .groups %||% if (isRowwise || !summary$isSingle) "keep" else "drop_last"
  kept <- switch(choice,
    drop_last = vars[-length(vars)],
    keep = vars,
    drop = character(),
    rowwise = return(.rowwiseFrame(summary$data, vars)),
    abort(call = quote(summarise()), c(
      sprintf("`.groups` can't be \"%s\"", choice),
      i = "Possible values are NULL (default), \"drop_last\", \"drop\", \"keep\", and \"rowwise\""
    ))
  )
  if (length(kept) == 0L) return(summary$data)
  if (is.null(.groups) && identical(topenv(parent.frame()), globalenv())) .announceGroups(kept)
  grouped_df(summary$data, kept, group_by_drop_default(.data))
}

.announceGroups <- function(vars) {
  if (isFALSE(getOption("dplyr.summarise.inform"))) return()
  text <- sprintf(
    "`summarise()` has grouped output by %s. You can override using the `.groups` argument.",
    toString(sprintf("'%s'", vars))
  )
  inform(paste(strwrap(text, getOption("width")), collapse = "\n"))
}

reframe <- function(.data, ..., .by = NULL) {
  .summariseColumns(.data, enquos(...), enquo(.by), environment())$data
}

.summariseColumns <- function(data, quosures, by, call) {
  mask <- .newMask(data, by, call)
  on.exit(.closeMask(mask))
  sizes <- rep.int(1L, length(mask$rows))
  sizesOf <- list()
  fit <- function(value, size) {
    if (is.null(.checkVector(mask, value)) || .size(value) == 1L) return(value)
    if (is.data.frame(value) && length(value) == 0L) return(.newTibble(list(), 1L))
    wanted <- sizes[[mask$group]]
    if (!wanted %in% c(1L, .size(value))) {
      detail <- sprintf("`%s` must be size %d or 1, not %d.", mask$step$label, wanted, .size(value))
      earlier <- sprintf("An earlier column had size %d.", wanted)
      .refuseResult(mask, x = detail, i = earlier, action = "recycling")
    }
    sizes[[mask$group]] <<- .size(value)
    value
  }
  for (index in seq_along(quosures)) {
    if (quo_is_missing(quosures[[index]])) next
    values <- .evaluateGroups(mask, quosures[[index]], .argumentLabel(quosures, index), fit)
    sizesOf[.storeResult(mask, quosures, index, values)] <- list(vapply(values, .size, 0L))
  }
  if (nrow(mask$keys) == 0L) sizes <- 0L
  columns <- lapply(mask$keys, .slice, rep.int(seq_along(sizes), sizes))
  for (label in base::intersect(names(sizesOf), names(mask$columns))) {
    columns[[label]] <- .stretch(mask$columns[[label]], sizesOf[[label]], sizes)
  }
  result <- .newTibble(columns, sum(sizes))
  isSingle <- all(sizes == 1L) || nrow(mask$keys) == 0L
  list(data = if (is_tibble(data)) result else as.data.frame(result), isSingle = isSingle)
}

# Repeats the value of each group that has one, where the group needs more.
.stretch <- function(column, sizes, wanted) {
  if (identical(sizes, wanted)) return(column)
  starts <- cumsum(sizes) - sizes + 1L
  .slice(column, sequence(wanted, starts, by = as.integer(sizes > 1L)))
}

.countName <- function(name, taken) {
  if (!is.null(name)) return(name)
  name <- "n"
  while (name %in% taken) name <- paste0("n", name)
  if (name != "n") {
    inform(c(
      sprintf("Storing counts in `%s`, as `n` already present in input", name),
      i = "Use `name = \"new_name\"` to pick a new name."
    ))
  }
  name
}

.counter <- function(weight) if (quo_is_null(weight)) quo(n()) else quo(sum(!!weight, na.rm = TRUE))

.largestFirst <- function(data, name, sort) {
  if (sort) .keepRows(data, order(data[[name]], decreasing = TRUE)) else data
}

tally <- function(x, wt = NULL, sort = FALSE, name = NULL) {
  name <- .countName(name, group_vars(x))
  .largestFirst(summarise(x, !!name := !!.counter(enquo(wt))), name, sort)
}

add_tally <- function(x, wt = NULL, sort = FALSE, name = NULL) {
  name <- .countName(name, names(x))
  .largestFirst(mutate(x, !!name := !!.counter(enquo(wt))), name, sort)
}

count <- function(x, ..., wt = NULL, sort = FALSE, name = NULL) UseMethod("count")

count.data.frame <- function(x, ..., wt = NULL, sort = FALSE, name = NULL,
                             .drop = group_by_drop_default(x)) {
  grouped <- group_by(x, ..., .add = TRUE, .drop = .drop)
  name <- .countName(name, group_vars(grouped))
  counts <- if (quo_is_null(enquo(wt))) {
    tibble(!!!group_keys(grouped), !!name := group_size(grouped))
  } else {
    summarise(grouped, !!name := !!.counter(enquo(wt)), .groups = "drop")
  }
  .likeInput(.largestFirst(counts, name, sort), x)
}

add_count <- function(x, ..., wt = NULL, sort = FALSE, name = NULL, .drop = TRUE) {
  .likeInput(add_tally(group_by(x, ..., .add = TRUE, .drop = .drop), !!enquo(wt), sort, name), x)
}

.likeInput <- function(result, input) {
  .regroup(.withColumns(input, .columns(result), .set_row_names(nrow(result))), input)
}
