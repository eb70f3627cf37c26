# Compares stderr too.
# Conditions, restarts, jumps and exit code make one stack, whichever side a frame is on.
library(probe)
tryCatch(fail("plain"), error = function(e) list(conditionMessage(e), conditionCall(e)))
tryCatch(pass(list(1)[[3]]), error = function(e) conditionMessage(e))
withCallingHandlers(
  warn_and_return("careful", 1),
  warning = function(w) {
    cat("heard", conditionMessage(w), "\n")
    invokeRestart("muffleWarning")
  }
)
suppressMessages(say("hidden"))
say("shown")
warn_and_return("deferred", 2)

catching(stop("mine"))
catching(fail("theirs, by way of my promise"))
muffling({
  warning("mine")
  "went on"
})

layers <- function(expr) {
  withCallingHandlers(
    listening("package outer", withCallingHandlers(
      listening("package inner", expr),
      custom = function(c) cat("script inner\n")
    )),
    custom = function(c) cat("script outer\n")
  )
}
custom <- structure(list(message = "x", call = NULL), class = c("custom", "condition"))
layers(signalCondition(custom))
layers(signal(custom))

leaving <- function() {
  on.exit(cat("script exit\n"))
  with_exit("package exit", tryCatch(fail("deep"), finally = cat("script finally\n")))
}
catching(with_exit("outer package exit", leaving()))
tryCatch(leaving(), error = function(e) "caught by the script")

offering_restart(invokeRestart("use_value", 42))
withRestarts(use_restart("mine", 7), mine = function(x) x + 1)
withCallingHandlers(
  offering_restart(fail("recoverable")),
  error = function(e) invokeRestart("use_value", "recovered")
)
callCC(function(k) with_exit("unwound", apply_to(function(x) k(x), "jumped")))

# Exit code that a package has added is run even if the package's call is cut short.
cut_short <- function() defer_and_force(cat("cleaned up\n"), stop("too late"))
tryCatch(cut_short(), error = conditionMessage)

result <- try(fail("tried"), silent = TRUE)
cat(result)
options(warn = 2)
catching(warn_and_return("strict", 1))
options(warn = 0)
pass("still there")
fail("the end")
