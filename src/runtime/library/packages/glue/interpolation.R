# Filling templates with the values of the code in them.

glue <- function(..., .sep = "", .envir = parent.frame(), .open = "{", .close = "}", .na = "NA",
                 .null = character(), .comment = "#", .literal = FALSE,
                 .transformer = identity_transformer, .trim = TRUE) {
  .interpolator(new.env(parent = .envir), environment())(...)
}

glue_data <- function(.x, ..., .sep = "", .envir = parent.frame(), .open = "{", .close = "}",
                      .na = "NA", .null = character(), .comment = "#", .literal = FALSE,
                      .transformer = identity_transformer, .trim = TRUE) {
  scope <- if (is.environment(.x)) .x else list2env(as.list(.x), parent = .envir)
  .interpolator(scope, environment())(...)
}

# `settings` holds the arguments of glue(). The result has no formal for a user's name to match.
.interpolator <- function(scope, settings) {
  function(...) {
    code <- as.list(substitute(list(...)))[-1L]
    named <- if (is.null(names(code))) logical(length(code)) else nzchar(names(code))
    template <- .templateOf(lapply(which(!named), function(i) ...elt(i)), settings)
    if (length(template) == 0L || is.na(template)) return(as_glue(template))
    as_glue(.filledTemplate(template, .bindLazily(code[named], scope), settings))
  }
}

# One string, or else the empty or missing result.
.templateOf <- function(lines, settings) {
  lines <- lapply(lines, function(line) if (is.null(line)) settings$.null else line)
  if (length(lines) == 0L || any(lengths(lines) == 0L)) return(character())
  if (any(lengths(lines) != 1L)) stop("All unnamed arguments must be length 1", call. = FALSE)
  lines <- vapply(lines, as.character, "")
  if (is.null(settings$.na) && anyNA(lines)) return(NA_character_)
  lines[is.na(lines)] <- as.character(settings$.na)
  template <- paste(lines, collapse = settings$.sep)
  if (settings$.trim) trim(template) else template
}

.filledTemplate <- function(template, scope, settings) {
  parts <- as.list(
    .splitTemplate(template, settings$.open, settings$.close, settings$.comment, settings$.literal)
  )
  .transformer <- settings$.transformer
  for (i in 2L * seq_len(length(parts) %/% 2L)) {
    value <- .transformer(parts[[i]], scope)
    parts[i] <- list(.asField(if (is.null(value)) settings$.null else value, parts[[i]]))
  }
  .joinFields(parts[!vapply(parts, is.null, NA)], settings$.na)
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
