dimnames.data.frame <- function(x) list(row.names(x), names(x))

`dimnames<-.data.frame` <- function(x, value) {
  if (!is.list(value) || length(value) != 2L || any(lengths(value) != dim(x))) {
    stop("invalid 'dimnames' given for data frame")
  }
  row.names(x) <- as.character(value[[1L]])
  names(x) <- as.character(value[[2L]])
  x
}

row.names <- function(x) UseMethod("row.names")

row.names.default <- function(x) if (!is.null(dim(x))) rownames(x)

row.names.data.frame <- function(x) as.character(attr(x, "row.names"))

`row.names<-` <- function(x, value) UseMethod("row.names<-")

`row.names<-.default` <- function(x, value) `rownames<-`(x, value)

`row.names<-.data.frame` <- function(x, value) `.rowNamesDF<-`(x, value = value)

# Unfit names are an error, are mended, or are dropped, as `make.names` is FALSE, TRUE or NA.
`.rowNamesDF<-` <- function(x, make.names = FALSE, value) {
  size <- .row_names_info(x, 2L)
  if (is.null(value)) return(`attr<-`(x, "row.names", .set_row_names(size)))
  if (is.object(value) || !is.integer(value)) value <- as.character(value)
  if (length(value) != size && length(x) > 0L) stop("invalid 'row.names' length")
  if (anyNA(value) || anyDuplicated(value)) {
    if (isFALSE(make.names)) {
      if (!anyDuplicated(value)) stop("missing values in 'row.names' are not allowed")
      repeated <- paste(sQuote(sort(unique(value[duplicated(value)]))), collapse = ", ")
      plural <- if (sum(!duplicated(value[duplicated(value)])) > 1L) "s"
      warning("non-unique value", plural, " when setting 'row.names': ", repeated, call. = FALSE)
      stop("duplicate 'row.names' are not allowed")
    }
    value <- if (is.na(make.names)) .set_row_names(size) else make.names(value, unique = TRUE)
  }
  `attr<-`(x, "row.names", value)
}
