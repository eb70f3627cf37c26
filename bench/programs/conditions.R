checked_root <- function(x) {
  if (x %% 5 == 0) stop("a multiple of five")
  if (x %% 7 == 0) warning("a multiple of seven")
  sqrt(x)
}

total <- 0
cleanups <- 0
for (i in 1:100000) {
  total <- total + tryCatch(
    checked_root(i),
    error = function(e) -1,
    warning = function(w) 0,
    finally = cleanups <- cleanups + 1
  )
}
print(c(total, cleanups))

heard <- 0
for (i in 1:20000) {
  withCallingHandlers(message("step ", i), message = function(m) {
    heard <<- heard + 1
    invokeRestart("muffleMessage")
  })
}
print(heard)
