# A package in plain R may end the script.
.Last <- function() cat("the end\n")
tryCatch(probe::show_usage(), error = function(e) cat("caught\n"), finally = cat("finally\n"))
cat("not reached\n")
