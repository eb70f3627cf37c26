options(check.bounds = TRUE)
report <- function(code) {
  withCallingHandlers(invisible(code), warning = function(w) {
    cat(conditionMessage(w), "\n")
    invokeRestart("muffleWarning")
  })
  cat("--\n")
}
x <- 1:3
report(x[2] <- 0L)
report(x[5] <- 1L)
report(x[[7]] <- 2L)
report(x["z"] <- 1L)
report(x[c("y", "w")] <- 1L)
items <- list()
report(items$a <- 1)
report(items[["b"]] <- 2)
report(items$a[3] <- 2)
report(items[["b"]] <- NULL)
nothing <- NULL
report(nothing[2] <- 1)
nothing <- NULL
report(nothing[[1]] <- 1)

grow <- function(n) {
  values <- numeric()
  for (i in seq_len(n)) values[i] <- i
  values
}
count <- 0
invisible(withCallingHandlers(grow(100), warning = function(w) {
  if (identical(conditionCall(w), quote(values[i] <- i))) count <<- count + 1
  invokeRestart("muffleWarning")
}))
count

options(check.bounds = FALSE)
report(x[20] <- 1L)
