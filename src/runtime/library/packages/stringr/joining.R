# Making longer strings of shorter ones.

str_c <- function(..., sep = "", collapse = NULL) {
  .checkString(sep, "sep")
  if (!is.null(collapse)) {
    .checkString(collapse, "collapse")
  }
  parts <- list(...)
  names(parts) <- sprintf("..%d", seq_along(parts))
  parts <- parts[!vapply(parts, is.null, NA)]
  joined <- character()
  if (length(parts) > 0L && .commonSize(parts, environment()) > 0L) {
    parts <- lapply(unname(parts), .asText)
    joined <- do.call(paste, c(parts, sep = sep))
    for (part in parts) {
      if (anyNA(part)) joined[is.na(part)] <- NA
    }
  }
  if (is.null(collapse)) joined else str_flatten(joined, collapse)
}

str_flatten <- function(string, collapse = "", last = NULL, na.rm = FALSE) {
  .checkString(collapse, "collapse")
  string <- .asText(string)
  if (na.rm) {
    string <- string[!is.na(string)]
  }
  count <- length(string)
  if (anyNA(string)) {
    return(NA_character_)
  }
  if (is.null(last) || count < 2L) {
    return(paste(string, collapse = collapse))
  }
  paste0(paste(string[-count], collapse = collapse), last, string[[count]])
}

str_flatten_comma <- function(string, last = NULL, na.rm = FALSE) {
  if (length(string) == 2L && !is.null(last)) {
    last <- sub("^,", "", last)
  }
  str_flatten(string, ", ", last = last, na.rm = na.rm)
}

str_dup <- function(string, times) {
  .commonSize(list(string = string, times = times), environment())
  times[times < 0] <- NA
  strrep(.asText(string), times)
}

str_glue <- function(..., .sep = "", .envir = parent.frame(), .trim = TRUE) {
  glue::glue(..., .sep = .sep, .envir = .envir, .trim = .trim)
}

str_glue_data <- function(.x, ..., .sep = "", .envir = parent.frame(), .na = "NA") {
  glue::glue_data(.x, ..., .sep = .sep, .envir = .envir, .na = .na)
}

str_interp <- function(string, env = parent.frame()) {
  force(env)
  string <- paste(string, collapse = "")
  fields <- gregexpr("\\$(\\[[^]]*\\])?(\\{(?:[^{}]|(?2))*\\})", string, perl = TRUE)
  parts <- str_match(regmatches(string, fields)[[1L]], "(?s)^\\$(?:\\[(.*?)\\])?(\\{.*)")
  fill <- function(format, code) sprintf(paste0("%", format), eval(str2lang(code), env, globalenv()))
  values <- Map(fill, str_replace_na(parts[, 2L], "s"), parts[, 3L])
  regmatches(string, fields) <- list(vapply(values, toString, ""))
  string
}
