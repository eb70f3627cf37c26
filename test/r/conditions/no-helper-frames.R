# Reports name none of the functions that only rscope's library has.
isKnown <- function(call) {
  name <- if (is.name(call[[1L]])) as.character(call[[1L]]) else ""
  name != "%||%" && (!startsWith(name, ".") || name %in% c(".mine", ".handleSimpleError"))
}
.mine <- function() stop("mine")
options(error = expression(NULL))
report <- function() {
  line <- grep("^Calls:", strsplit(geterrmessage(), "\n")[[1L]], value = TRUE)
  names <- unlist(strsplit(sub("Calls: ", "", line), " -> | [.][.][.] "))
  heads <- sub("[(].*", "", vapply(.traceback(), `[[`, "", 1L))
  cat(grep("^[.]|%[|][|]%", names, value = TRUE), "|", grep("^[.]|%[|][|]%", heads, value = TRUE), "\n")
}

merge(data.frame(a = 1), data.frame(a = 1), by = .mine())
report()
aggregate(mpg ~ cyl, mtcars, function(x) .mine())
report()
format(Sys.Date(), format = .mine())
report()
strtoi(cut(1:3, breaks = .mine()))
report()

blamed <- function(code) tryCatch(code, error = function(e) isKnown(conditionCall(e)))
blamed(merge(data.frame(a = 1), data.frame(a = 1), by = "b"))
blamed(mtcars[, "absent"])
blamed(as.Date("soon"))
blamed(setClass("Child", contains = "Absent"))
