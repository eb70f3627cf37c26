invisible(withCallingHandlers(as.integer("a"), warning = function(w) {
  print(sys.nframe())
  invokeRestart("muffleWarning")
}))
withCallingHandlers(message("note"), message = function(m) print(sys.call(-1)))
failing <- function() stop("broken")
tryCatch(
  withCallingHandlers(failing(), error = function(e) {
    print(sys.call())
    print(sys.call(-1)[-2])
    print(sys.call(-2))
  }),
  error = function(e) cat("caught\n")
)
for (i in 1:2) print(tryCatch(lapply(1, function(x) next), error = conditionMessage))

for (i in 1:3) warning("odd: ", i %% 2 == 1)
names(last.warning)
length(unique(warnings()))
attr(summary(warnings()), "counts")
