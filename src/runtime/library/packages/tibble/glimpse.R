glimpse <- function(x, width = NULL, ...) UseMethod("glimpse")

glimpse.default <- function(x, width = NULL, max.level = 3, ...) {
  utils::str(x, width = width %||% getOption("width"), max.level = max.level, ...)
  invisible(x)
}

glimpse.data.frame <- function(x, width = NULL, ...) {
  width <- width %||% getOption("width")
  summary <- c(Rows = .bigNumber(nrow(x)), Columns = .bigNumber(length(x)), tbl_sum(x)[-1L])
  writeLines(paste0(names(summary), ": ", summary))
  if (length(x) == 0L) return(invisible(x))
  top <- .sliceFrame(x, seq_len(min(nrow(x), width %/% 3L)))
  heads <- sprintf("$ %s <%s> ", .pad(.tick(names(x))), vapply(top, .columnType, ""))
  values <- vapply(top, function(column) toString(.glimpsed(column)), "")
  writeLines(.truncate(paste0(heads, values), width - 1L))
  invisible(x)
}

.glimpsed <- function(x) {
  if (length(dim(x)) == 2L) {
    return(sprintf("<%s[%s]>", class(x)[[1L]], paste(dim(x), collapse = " x ")))
  }
  if (is.list(x)) {
    items <- lapply(x, .glimpsed)
    text <- vapply(items, toString, "")
    isNested <- vapply(x, is.list, NA)
    isWrapped <- isNested | lengths(items) != 1L
    text[isWrapped] <- sprintf(ifelse(isNested, "[%s]", "<%s>"), text)[isWrapped]
    return(text)
  }
  if (is.factor(x) && !any(grepl(",", levels(x), fixed = TRUE))) return(paste(x))
  if (is.character(x) || is.factor(x)) return(encodeString(as.character(x), quote = "\""))
  if (is.null(x)) "<NULL>" else format(x, trim = TRUE, justify = "none")
}

str.tbl_df <- function(object, ..., indent.str = " ", nest.lev = 0) {
  if (nest.lev > 0) cat(" ")
  classes <- paste(class(object), collapse = "/")
  cat(sprintf("%s (S3: %s)\n", obj_sum(object), classes))
  extra <- attributes(object)[!names(attributes(object)) %in% c("class", "row.names")]
  utils::str(
    `attributes<-`(.columns(object), extra), no.list = TRUE, ..., nest.lev = nest.lev + 1,
    indent.str = indent.str
  )
}
