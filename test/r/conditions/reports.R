# Compares stderr too.
warner <- function(text) warning(text)
warner("one")
{
  warner("first")
  warning("second")
  warner(strrep("long ", 15))
}
for (i in 1:12) warner("many")
message("a ", "message")
try(warner(stop("tried")))
try(stop("without a call", call. = FALSE))
options(warn = 1)
warner("at once")
options(warn = 0)

inner <- function() {
  on.exit(cat("cleaning up\n"))
  warning("pending")
  stop("the end")
}
outer_call <- function() inner()
outer_call()
cat("never\n")
