# Turning a list into one vector or data frame, without silent changes of type.

# Values of one kind combine with each other. A logical NA has no kind, and combines with all.
.kind <- function(x) {
  if (is.null(x) || (is.logical(x) && length(x) > 0L && all(is.na(x)))) {
    NA_character_
  } else if (is.data.frame(x)) {
    "data.frame"
  } else if (is.object(x)) {
    if (is.factor(x)) "factor" else if (inherits(x, c("Date", "POSIXt"))) "time" else class(x)[[1L]]
  } else {
    if (is.numeric(x) || is.logical(x) || is.complex(x)) "number" else typeof(x)
  }
}

# The positions of the first two elements that do not combine, if there are any.
.clash <- function(x) {
  kinds <- vapply(x, .kind, "", USE.NAMES = FALSE)
  kinds[kinds %in% "factor"] <- "character"
  positions <- which(!duplicated(kinds) & !is.na(kinds))
  if (length(positions) > 1L) positions[1:2]
}

.combine <- function(x, ptype, name, call) {
  if (!is.null(ptype)) {
    x[] <- lapply(seq_along(x), function(i) .cast(x[[i]], ptype, sprintf("%s[[%d]]", name, i), call))
  }
  clash <- .clash(x)
  if (!is.null(clash)) {
    sides <- sprintf("`%s[[%d]]` %s", name, clash, vapply(x[clash], .typeLabel, ""))
    problem <- sprintf("Can't combine %s and %s.", sides[[1L]], sides[[2L]])
    abort(problem, class = c("vctrs_error_incompatible_type", "vctrs_error"), call = call)
  }
  x <- unname(x[!vapply(x, is.null, NA)])
  if (length(x) == 0L) {
    return(ptype)
  }
  if (is.data.frame(x[[1L]])) {
    return(list_rbind(x))
  }
  if (any(vapply(x, is.object, NA))) tibble:::.combine(x) else do.call(c, x, quote = TRUE)
}

.cast <- function(x, ptype, label, call) {
  if (!is.null(.clash(list(x, ptype)))) {
    problem <- sprintf("Can't convert `%s` %s to %s.", label, .typeLabel(x), .typeLabel(ptype))
    abort(problem, class = c("vctrs_error_cast", "vctrs_error"), call = call)
  }
  if (is.null(x) || is.object(ptype) || is.list(ptype)) {
    return(x)
  }
  converted <- as.vector(x, typeof(ptype))
  if (any(converted != x, na.rm = TRUE)) {
    problem <- "Can't convert from `%s` %s to %s due to loss of precision."
    problem <- sprintf(problem, label, .typeLabel(x), .typeLabel(ptype))
    abort(problem, class = c("vctrs_error_cast_lossy", "vctrs_error"), call = call)
  }
  structure(converted, names = names(x))
}

# With `strict` NA, a list that does not simplify is returned as it is.
.simplifyList <- function(x, strict, ptype, name, call = parent.frame()) {
  if (isFALSE(strict)) {
    return(x)
  }
  sizes <- vapply(x, function(value) if (is.atomic(value) || is.list(value)) NROW(value) else 0L, 0L)
  if (is.na(strict) && (any(sizes != 1L) || !is.null(.clash(x)))) {
    return(x)
  }
  if (any(sizes != 1L)) {
    first <- which(sizes != 1L)[[1L]]
    problem <- sprintf("`%s[[%d]]` must have size 1, not size %d.", name, first, sizes[[first]])
    abort(problem, class = c("vctrs_error_assert_size", "vctrs_error"), call = call)
  }
  result <- .combine(x, ptype, "<list>", call)
  if (!is.data.frame(result)) {
    names(result) <- names(x)
  }
  result
}

list_simplify <- function(x, ..., strict = TRUE, ptype = NULL) {
  check_dots_empty0(...)
  .checkList(x, "x")
  .simplifyList(x, if (strict) TRUE else NA, ptype, "x")
}

list_c <- function(x, ..., ptype = NULL) {
  check_dots_empty0(...)
  .checkList(x, "x")
  .combine(x, ptype, "x", environment())
}

.checkDataFrames <- function(x, call = parent.frame()) {
  .checkList(x, "x", call)
  wrong <- which(!vapply(x, function(part) is.null(part) || is.data.frame(part), NA))
  if (length(wrong) > 0L) {
    last <- if (length(wrong) > 2L) ", and " else " and "
    abort(call = call, c(
      "Each element of `x` must be either a data frame or `NULL`.",
      i = sprintf("Elements %s are not.", glue::glue_collapse(wrong, ", ", last = last))
    ))
  }
}

.dataFrameLike <- function(columns, model) {
  rows <- if (length(columns) > 0L) NROW(columns[[1L]]) else 0L
  class <- if (is.null(model)) "data.frame" else class(model)
  labels <- as.character(names(columns))
  structure(columns, names = labels, class = class, row.names = .set_row_names(rows))
}

list_rbind <- function(x, ..., names_to = rlang::zap(), ptype = NULL) {
  check_dots_empty0(...)
  .refuseGiven("list_rbind", ptype = !is.null(ptype))
  .checkDataFrames(x)
  id <- if (is.character(names_to)) names_to
  present <- !vapply(x, is.null, NA)
  if (!any(present)) {
    return(data.frame())
  }
  result <- dplyr::bind_rows(unname(x[present]))
  if (is.null(id)) {
    return(result)
  }
  labels <- list(rep(.indices(x)[present], vapply(x[present], nrow, 0L)))
  .dataFrameLike(c(structure(labels, names = id), result), result)
}

list_cbind <- function(x, ..., name_repair = c("unique", "universal", "check_unique"), size = NULL) {
  check_dots_empty0(...)
  .refuseGiven("list_cbind", size = !is.null(size))
  .checkDataFrames(x)
  x <- x[!vapply(x, is.null, NA)]
  for (i in which(nzchar(names(x)))) {
    x[[i]] <- .dataFrameLike(x[i], x[[i]])
  }
  dplyr::bind_cols(unname(x), .name_repair = arg_match(name_repair))
}

as_vector <- function(.x, .type = NULL) {
  if (!.canUnlist(.x, .type)) {
    abort("Can't coerce `.x` to a vector.")
  }
  unlist(.x)
}

.canUnlist <- function(x, type) {
  types <- unique(vapply(x, typeof, ""))
  if (!every(x, is.atomic) || (length(types) > 1L && !all(types %in% c("integer", "double")))) {
    return(FALSE)
  }
  if (is.null(type)) {
    return(TRUE)
  }
  if (is.character(type) && length(type) == 1L && nzchar(type)) {
    return(all(types == type) || (type == "numeric" && every(x, is.numeric)))
  }
  all(lengths(x) == length(type)) && all(types == typeof(type))
}

simplify <- function(.x, .type = NULL) {
  if (.canUnlist(.x, .type)) unlist(.x) else .x
}

simplify_all <- function(.x, .type = NULL) {
  map(.x, simplify, .type)
}
