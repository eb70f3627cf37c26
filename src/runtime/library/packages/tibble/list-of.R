# A list whose elements all have the type of its attribute "ptype", such as the rows of groups.

`[.vctrs_list_of` <- function(x, i) {
  structure(unclass(x)[i], ptype = attr(x, "ptype"), class = class(x))
}

as.list.vctrs_list_of <- function(x, ...) `attributes<-`(x, list(names = names(x)))

type_sum.vctrs_list_of <- function(x) sprintf("list<%s>", .columnType(attr(x, "ptype")))

print.vctrs_list_of <- function(x, ...) {
  model <- attr(x, "ptype")
  type <- .typeName(model)
  if (is.data.frame(model)) {
    fields <- paste0("  ", .pad(names(model)), ": ", vapply(model, .typeName, ""), "\n")
    type <- sprintf("\n  %s<\n%s  >\n", type, paste0("  ", fields, collapse = ""))
  }
  cat(sprintf("<list_of<%s>[%d]>\n", type, length(x)))
  if (length(x) > 0L) print(as.list(x))
  invisible(x)
}
