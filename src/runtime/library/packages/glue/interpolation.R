# Filling templates with the values of the code in them.

glue <- function(..., .sep = "", .envir = parent.frame(), .open = "{", .close = "}", .na = "NA",
                 .null = character(), .comment = "#", .literal = FALSE,
                 .transformer = identity_transformer, .trim = TRUE) {
  glue_data(
    .x = NULL, ..., .sep = .sep, .envir = .envir, .open = .open, .close = .close, .na = .na,
    .null = .null, .comment = .comment, .literal = .literal, .transformer = .transformer,
    .trim = .trim
  )
}

glue_data <- function(.x, ..., .sep = "", .envir = parent.frame(), .open = "{", .close = "}",
                      .na = "NA", .null = character(), .comment = "#", .literal = FALSE,
                      .transformer = identity_transformer, .trim = TRUE) {
  scope <- if (is.environment(.x)) .x else list2env(as.list(.x), parent = .envir)
  code <- as.list(substitute(list(...)))[-1L]
  named <- if (is.null(names(code))) logical(length(code)) else nzchar(names(code))
  scope <- .bindLazily(code[named], scope)
  lines <- lapply(which(!named), function(i) ...elt(i))
  lines <- lapply(lines, function(line) if (is.null(line)) .null else line)
  if (length(lines) == 0L || any(lengths(lines) == 0L)) {
    return(as_glue(character()))
  }
  if (any(lengths(lines) != 1L)) {
    stop("All unnamed arguments must be length 1", call. = FALSE)
  }
  lines <- vapply(lines, as.character, "")
  if (is.null(.na) && anyNA(lines)) {
    return(as_glue(NA_character_))
  }
  lines[is.na(lines)] <- as.character(.na)
  template <- paste(lines, collapse = .sep)
  if (.trim) {
    template <- trim(template)
  }
  parts <- as.list(.splitTemplate(template, .open, .close, .comment, .literal))
  for (i in 2L * seq_len(length(parts) %/% 2L)) {
    value <- .transformer(parts[[i]], scope)
    parts[i] <- list(.asField(if (is.null(value)) .null else value, parts[[i]]))
  }
  as_glue(.joinFields(parts[!vapply(parts, is.null, NA)], .na))
}

# Each named argument sees those before it.
.bindLazily <- function(code, scope) {
  for (name in names(code)) {
    inner <- new.env(parent = scope)
    do.call(delayedAssign, list(name, code[[name]], scope, inner))
    scope <- inner
  }
  scope
}

.asField <- function(value, code) {
  if (is.function(value)) {
    problem <- "glue cannot interpolate functions into strings.\n* object '%s' is a function."
    stop(sprintf(problem, code), call. = FALSE)
  }
  if (!is.null(value)) as.character(value)
}

.joinFields <- function(fields, na) {
  sizes <- lengths(fields)
  if (any(sizes == 0L)) {
    return(character())
  }
  if (any(sizes != 1L & sizes != max(sizes))) {
    stop("Variables must be length 1 or ", max(sizes), call. = FALSE)
  }
  if (!is.null(na)) {
    return(do.call(paste0, lapply(fields, function(field) replace(field, is.na(field), na))))
  }
  replace(do.call(paste0, fields), Reduce(`|`, lapply(fields, is.na)), NA)
}

identity_transformer <- function(text, envir) {
  eval(parse(text = text, keep.source = FALSE), envir)
}

.lookupTransformer <- function(text, envir) {
  get(text, envir = envir)
}

glue_safe <- function(..., .envir = parent.frame()) {
  glue(..., .envir = .envir, .transformer = .lookupTransformer)
}

glue_data_safe <- function(.x, ..., .envir = parent.frame()) {
  glue_data(.x, ..., .envir = .envir, .transformer = .lookupTransformer)
}
