# White space and width.

str_pad <- function(string, width, side = c("left", "right", "both"), pad = " ",
                    use_width = TRUE) {
  .commonSize(list(string = string, width = width, pad = pad), environment())
  side <- arg_match(side)
  if (any(str_length(pad) != 1L, na.rm = TRUE)) {
    stop("each string in `pad` should consist of code points of total width 1")
  }
  used <- if (use_width) str_width(string) else str_length(string)
  gap <- pmax(as.integer(width) - used, 0L)
  left <- switch(side, left = gap, right = 0L, both = gap %/% 2L)
  str_c(str_dup(pad, left), string, str_dup(pad, gap - left))
}

str_trim <- function(string, side = c("both", "left", "right")) {
  side <- arg_match(side)
  str_remove_all(string, switch(side, both = "^\\s+|\\s+\\z", left = "^\\s+", right = "\\s+\\z"))
}

str_squish <- function(string) {
  str_remove_all(str_replace_all(string, "\\s+", " "), "^ | $")
}

str_trunc <- function(string, width, side = c("right", "left", "center"), ellipsis = "...") {
  side <- arg_match(side)
  room <- width - str_length(ellipsis)
  if (room < 0) {
    abort(sprintf("`width` (%s) is shorter than `ellipsis` (%s).", width, str_length(ellipsis)))
  }
  long <- which(str_length(string) > width)
  front <- switch(side, right = room, left = 0L, center = ceiling(room / 2))
  back <- str_sub(string[long], str_length(string[long]) - (room - front) + 1L)
  string[long] <- str_c(str_sub(string[long], 1L, front), ellipsis, back)
  string
}

str_wrap <- function(string, width = 80, indent = 0, exdent = 0, whitespace_only = TRUE) {
  if (!whitespace_only) {
    .unsupported("argument 'whitespace_only' of 'str_wrap'")
  }
  .wrap(.asText(string), max(width, 1), indent, exdent)
}
