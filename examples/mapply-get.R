# get() searches from the frame that called it. Under mapply(), that
# frame is mapply's own.
#
# Press F5. The script stops at the error, which lists the environments
# that were searched, and names the calling frame that does have
# `width`. The first call shows the cure.

describe_box <- function() {
  width <- 30
  height <- 12
  sides <- c("width", "height")
  print(mapply(get, sides, MoreArgs = list(envir = environment())))
  print(mapply(get, sides))
}

describe_box()
