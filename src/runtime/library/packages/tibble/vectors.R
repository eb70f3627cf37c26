# The tidyverse's rules for vectors: a matrix or a data frame is a vector of its rows, only size 1
# recycles, and types combine only within a family.

.size <- function(x) dim(x)[[1L]] %||% length(x)

.isVector <- function(x) {
  if (!is.list(x)) return(is.atomic(x) && !is.null(x))
  !is.object(x) || inherits(x, c("list", "data.frame", "AsIs", "POSIXlt", "numeric_version"))
}

.kindOf <- function(x) if (is.object(x)) sprintf("`%s` object", paste(class(x), collapse = "/")) else mode(x)

.slice <- function(x, rows) {
  if (is.data.frame(x)) return(.sliceFrame(x, rows))
  if (length(dim(x)) == 2L) return(x[rows, , drop = FALSE])
  if (length(dim(x)) > 2L) .unsupported("an array as a column of a tibble")
  part <- x[rows]
  # Unlike `[`, this keeps attributes such as a label, or a class that has no method.
  if (is.null(attributes(x)) || is.object(part) || !is.null(attr(x, "tsp")) || is.array(x)) return(part)
  lost <- setdiff(names(attributes(x)), "names")
  attributes(part)[lost] <- attributes(x)[lost]
  part
}

.sliceFrame <- function(x, rows) {
  labels <- .row_names_info(x, 0L)
  if (is.character(labels)) {
    labels <- .uniqueNames(labels[rows], quiet = TRUE)
  } else {
    labels <- .set_row_names(length(rows))
  }
  .withColumns(x, lapply(.columns(x), .slice, rows), labels)
}

.columns <- function(x) .subset(x, seq_along(x))

.recycle <- function(x, size) if (.size(x) == size) x else .slice(x, rep_len(1L, size))

.commonSize <- function(sizes) {
  if (all(sizes == 1L)) min(length(sizes), 1L) else sizes[sizes != 1L][[1L]]
}

.isUnspecified <- function(x) {
  is.logical(x) && if (is.object(x)) inherits(x, "vctrs_unspecified") else length(x) > 0L && all(is.na(x))
}

.family <- function(x) {
  if (is.data.frame(x)) return("frame")
  if (is.character(x) || is.factor(x)) return("text")
  if (inherits(x, c("Date", "POSIXt"))) return("time")
  own <- setdiff(oldClass(x), c("AsIs", "list", "table"))
  if (length(own) > 0L) return(own[[1L]])
  if (is.numeric(x) || is.logical(x) || is.complex(x)) "number" else typeof(x)
}

.typeName <- function(x) {
  if (is.data.frame(x)) return(if (is_tibble(x)) "tbl_df" else "data.frame")
  if (inherits(x, "Date")) return("date")
  if (inherits(x, "POSIXt")) return(sprintf("datetime<%s>", attr(x, "tzone") %||% "local"))
  if (is.object(x)) class(x)[[1L]] else typeof(x)
}

# Joins vectors end to end. `refuse` gets the positions of two that have no common type.
.combine <- function(pieces, refuse = NULL) {
  isGiven <- !vapply(pieces, is.null, NA)
  if (sum(isGiven) <= 1L) return(if (any(isGiven)) pieces[isGiven][[1L]])
  types <- vapply(pieces, function(piece) class(piece)[[1L]], "")
  if (all(types[isGiven] %in% c("logical", "integer", "numeric")) ||
      all(types[isGiven] == "character")) {
    return(unlist(unname(pieces)))
  }
  typed <- which(isGiven & !vapply(pieces, .isUnspecified, NA))
  if (length(typed) == 0L) typed <- which(isGiven)
  kinds <- typed[!duplicated(types[typed])]
  families <- vapply(pieces[kinds], .family, "")
  if (any(families != families[[1L]])) {
    (refuse %||% .refuseTypes)(pieces, kinds[[1L]], kinds[families != families[[1L]]][[1L]])
  }
  model <- pieces[[typed[[1L]]]]
  for (blank in setdiff(which(isGiven), typed)) {
    pieces[[blank]] <- .slice(model, rep(NA_integer_, length(pieces[[blank]])))
  }
  .combineFamily(unname(pieces[isGiven]), families[[1L]])
}

.refuseTypes <- function(pieces, first, second, suffix = "", call = NULL, context = "") {
  abort(class = "vctrs_error_incompatible_type", call = call, sprintf(
    "%sCan't combine `..%d%s` <%s> and `..%d%s` <%s>.",
    context, first, suffix, .typeName(pieces[[first]]), second, suffix, .typeName(pieces[[second]])
  ))
}

.combineFamily <- function(pieces, family) {
  if (family == "frame") return(.stackFrames(pieces))
  if (is.matrix(pieces[[1L]])) return(do.call(rbind, pieces))
  if (family == "text" && !all(vapply(pieces, is.factor, NA))) {
    return(unlist(lapply(pieces, as.character)))
  }
  if (any(vapply(pieces, is.ordered, NA)) && length(unique(lapply(pieces, .levelsAndOrder))) > 1L) {
    abort("Can't combine ordered factors whose levels differ.", "vctrs_error_incompatible_type", call = NULL)
  }
  if (family == "time" && !all(vapply(pieces, inherits, NA, "Date"))) return(.combineTimes(pieces))
  .withSharedAttributes(do.call(c, pieces), pieces)
}

.levelsAndOrder <- function(x) list(levels(x), is.ordered(x))

# The first zone that is stated holds for all, and a date stands for its midnight there.
.combineTimes <- function(pieces) {
  zones <- unlist(lapply(pieces, function(piece) attr(piece, "tzone")[1L]))
  zone <- c(zones[nzchar(zones)], "")[[1L]]
  .POSIXct(unlist(lapply(pieces, .secondsIn, zone)), zone)
}

.secondsIn <- function(time, zone) {
  if (inherits(time, "Date")) time <- as.POSIXct(format(time), zone, format = "%Y-%m-%d")
  c(unclass(as.POSIXct(time)))
}

# c() drops a class for which it has no method.
.withSharedAttributes <- function(joined, pieces) {
  if (is.object(joined) || is.list(joined)) return(joined)
  if (any(vapply(pieces, inherits, NA, "AsIs"))) return(I(joined))
  if (!is.object(pieces[[1L]]) || is.array(pieces[[1L]])) return(joined)
  own <- unique(lapply(pieces, function(piece) attributes(unname(piece))))
  if (length(own) > 1L) abort("Can't combine objects whose attributes differ.", call = NULL)
  `attributes<-`(joined, c(attributes(joined), own[[1L]]))
}

# Rows of all the frames, under the union of their columns, with the class of the first.
.stackFrames <- function(frames, call = NULL) {
  sizes <- vapply(frames, .row_names_info, 0L, 2L)
  labels <- unique(unlist(lapply(frames, names))) %||% character()
  columns <- lapply(labels, function(label) {
    pieces <- lapply(frames, .subset2, label)
    isAbsent <- vapply(pieces, is.null, NA)
    pieces[isAbsent & sizes > 0L] <- lapply(sizes[isAbsent & sizes > 0L], rep.int, x = NA)
    .combine(pieces, function(...) .refuseTypes(..., paste0("$", label), call))
  })
  .withColumns(frames[[1L]], structure(columns, names = labels), .set_row_names(sum(sizes)))
}
