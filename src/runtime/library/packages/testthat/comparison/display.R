# Showing the values that the third edition found to differ.

.typeNames <- c(
  logical = "a logical vector", integer = "an integer vector", double = "a double vector",
  complex = "a complex vector", character = "a character vector", raw = "a raw vector", list = "a list",
  environment = "an environment", closure = "a function", builtin = "a primitive function",
  special = "a primitive function", symbol = "a symbol", language = "a call", `NULL` = "NULL"
)

.describe <- function(x) {
  if (identical(x, .absent)) return("absent")
  type <- if (typeof(x) %in% names(.typeNames)) .typeNames[[typeof(x)]] else paste("of type", typeof(x))
  classes <- paste0(" object of class <", paste(class(x), collapse = "/"), ">")
  if (isS4(x)) return(paste0("an S4", classes))
  if (is.object(x)) return(paste0("an S3", classes, ", ", type))
  if (is.null(x) || !is.atomic(x)) return(type)
  shown <- utils::head(c(x), 5L)
  if (is.character(x)) shown <- encodeString(shown, quote = "'")
  paste0(type, " (", toString(c(as.character(shown), if (length(x) > 5L) "...")), ")")
}

.areClose <- function(x, y, tolerance) {
  if (length(x) != length(y) || any(is.na(x) != is.na(y))) return(FALSE)
  differs <- !is.na(x) & x != y
  if (!any(differs) || is.null(tolerance)) return(!any(differs))
  size <- mean(abs(y[differs]))
  isTRUE(mean(abs(x - y)[differs]) / (if (is.finite(size) && size > tolerance) size else 1) < tolerance)
}

# Numbers get just enough decimals to tell the two sides apart.
.cellTexts <- function(x, other) {
  if (is.character(x)) return(encodeString(x, quote = "\""))
  if (is.logical(x)) return(ifelse(is.na(x), "<NA>", as.character(x)))
  if (!is.numeric(x)) return(as.character(x))
  gaps <- if (length(x) == length(other)) abs(as.double(x) - other) else diff(sort(c(0, x, other)))
  smallest <- min(gaps[is.finite(gaps) & gaps > 0], 1)
  sprintf("%.*f", min(ceiling(round(-log10(smallest), 3L)), 18L), as.double(x))
}

# Two aligned rows, cut down to the first difference and what is around it.
.vectorDifference <- function(x, y, paths, tolerance = NULL) {
  attributes(x) <- attributes(y) <- NULL
  isNumber <- is.numeric(x) || is.complex(x)
  if (if (isNumber) .areClose(x + 0, y + 0, tolerance) else identical(x, y)) return()
  size <- max(length(x), length(y))
  rows <- rbind(.cellTexts(x, y)[seq_len(size)], .cellTexts(y, x)[seq_len(size)])
  rows[is.na(rows)] <- ""
  places <- c(which(rows[1L, ] != rows[2L, ]), size)
  last <- max(places[places < places[[1L]] + 7L])
  shown <- max(places[[1L]] - 3L, 1L):min(last + 3L, size)
  if (length(shown) < size) {
    paths <- paste0(paths, "[", shown[[1L]], ":", pmin(max(shown), c(length(x), length(y))), "]")
  }
  justify <- if (is.numeric(x)) "right" else "left"
  cells <- vapply(shown, function(i) format(rows[, i], justify = justify), c("", ""))
  labels <- format(paste0("`", paths, "`:"), justify = justify)
  paste(labels, apply(cells, 1L, paste, collapse = " "), collapse = "\n")
}
