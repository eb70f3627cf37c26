# Touches the common paths of the runtime, so that their compiled code is in the start-up cache.
square <- function(x, ...) UseMethod("square")
square.default <- function(x, by = 2, ...) x^by
values <- numeric(50)
for (i in seq_along(values)) {
  values[i] <- if (i %% 2 == 0 && i > 2) square(i) else sum(c(i, length(values)))
}
frame <- data.frame(value = values, group = rep(c("a", "b"), 25))
print(with(frame, tapply(value, group, mean)))
print(head(frame[order(-frame$value), ]))
print(matrix(sapply(1:4, function(i) i / 3), 2))
note <- tryCatch(stop("no"), error = function(e) gsub("o", "0", conditionMessage(e)))
cat(paste(note, sprintf("%5.1f", pi), format(1.5)), "\n")
str(list(a = 1, b = "two"))
half <- function(n) if (n > 1) n %/% 2 else n
for (i in seq_along(values)) for (j in 1:3) values[i] <- max(values[i], half(j)) - 1
