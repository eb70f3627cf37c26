# What labels and error messages call a value.

.typeSummary <- function(x) {
  if (is.data.frame(x)) return(sprintf("%s[,%d]", if (inherits(x, "tbl_df")) "tibble" else "df", length(x)))
  classes <- c(ordered = "ord", factor = "fct", Date = "date", POSIXct = "dttm", difftime = "drtn")
  types <- c(
    logical = "lgl", integer = "int", double = "dbl", character = "chr", complex = "cpl", closure = "fn",
    builtin = "fn", special = "fn", environment = "env", symbol = "sym"
  )
  kind <- if (is.object(x)) class(x)[[1L]] else typeof(x)
  name <- c(if (is.object(x)) classes else types, set_names(kind))[[kind]]
  if (kind == "list" && !is.null(names(x))) name <- "named list"
  if (is.array(x)) sprintf("%s[%s]", name, paste(c("", dim(x)[-1L]), collapse = ",")) else name
}

.describe <- function(x) {
  if (identical(x, quote(expr = ))) return("absent")
  if (is_quosure(x)) return("a <quosure> object")
  if (is.object(x)) return(sprintf("a <%s> object", paste(class(x), collapse = "/")))
  if (is_scalar_atomic(x) && !is.array(x)) return(.describeScalar(x))
  if (is_vector(x)) return(.describeVector(x))
  switch(typeof(x),
    `NULL` = "NULL",
    closure = "a function",
    builtin = ,
    special = "a primitive function",
    language = "a call",
    .withArticle(typeof(x))
  )
}

.describeScalar <- function(x) {
  if (is.logical(x)) return(sprintf("`%s`", x))
  if (is.na(x)) return(paste(.withArticle(if (is.double(x)) "numeric" else typeof(x)), "`NA`"))
  switch(typeof(x),
    integer = "an integer",
    double = "a number",
    complex = "a complex number",
    character = if (nzchar(x)) "a string" else "`\"\"`",
    raw = "a raw value"
  )
}

.describeVector <- function(x) {
  shape <- if (is.matrix(x)) "matrix" else if (is.array(x)) "array" else if (!is.list(x)) "vector"
  type <- if (length(x) == 0L && is.double(x)) "numeric" else typeof(x)
  .withArticle(paste(c(if (length(x) == 0L) "empty", type, shape), collapse = " "))
}

.withArticle <- function(noun) paste(if (grepl("^[aeiou]", noun)) "an" else "a", noun)

.enumerate <- function(items, conjunction = "and") {
  last <- length(items)
  if (last <= 2L) return(paste(items, collapse = paste0(" ", conjunction, " ")))
  paste0(toString(items[-last]), ", ", conjunction, " ", items[[last]])
}
