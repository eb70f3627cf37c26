count <- 0
id <- addTaskCallback(function(expr, value, ok, visible, data) {
  count <<- count + 1
  if (count > 1) cat(data, deparse(expr), visible, "\n")
  count < 3
}, data = "ran", name = "log")
1 + 1
x <- 2
getTaskCallbackNames()
removeTaskCallback("log")

invisible(Sys.setlocale("LC_COLLATE", "C"))
Sys.getlocale("LC_COLLATE")
sort(c("b", "A", "a", "B"))
suppressWarnings(Sys.setlocale("LC_TIME", "nowhere"))

options(warnPartialMatchArgs = TRUE)
scaled <- function(factor) factor
tryCatch(scaled(fac = 2), warning = conditionMessage)
