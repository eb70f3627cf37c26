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
    types <- vapply(model, .typeName, "")
    fields <- paste0("    ", .pad(names(model)), ": ", types, "\n", collapse = "")
    type <- if (length(model) == 1L) {
      sprintf("%s<%s:%s>", type, names(model), types)
    } else {
      sprintf("\n  %s<\n%s  >\n", type, fields)
    }
  }
  cat(sprintf("<list_of<%s>[%d]>\n", type, length(x)))
  if (length(x) > 0L) print(as.list(x))
  invisible(x)
}

str.vctrs_list_of <- function(object, ..., indent.str = " ", nest.lev = 0) {
  cat(sprintf(" %s [1:%d] \n", type_sum(object), length(object)))
  utils::str(as.list(object), no.list = TRUE, ..., nest.lev = nest.lev + 1, indent.str = indent.str)
  cat(indent.str, "@ ptype:", sep = "")
  utils::str(attr(object, "ptype"), ..., nest.lev = nest.lev + 1, indent.str = paste(indent.str, ".."))
}
