# An argument meant for `...` is taken by a parameter whose name starts
# the same way.
#
# `sep` is meant for paste(), but it partly matches `separate_lines`.
# Put a breakpoint on the first line of announce(): `separate_lines` is
# "-", and `...` holds two arguments, not three. A parameter that comes
# after `...` is matched only by its full name, which is the cure.

announce <- function(title, separate_lines = FALSE, ...) {
  text <- paste(...)
  ending <- if (isTRUE(separate_lines)) "\n" else " "
  cat(title, ending, text, "\n", sep = "")
}

announce("Route:", from = "Oslo", to = "Bergen", sep = "-")
