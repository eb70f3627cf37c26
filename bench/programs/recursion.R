fibonacci <- function(n) if (n < 2) n else fibonacci(n - 1) + fibonacci(n - 2)

hanoi <- function(n, from, to, via) {
  if (n == 0) return(0)
  hanoi(n - 1, from, via, to) + 1 + hanoi(n - 1, via, to, from)
}

print(fibonacci(29))
print(hanoi(18, "a", "b", "c"))

# These need their frames: one builds a value, and the other assigns outside itself.
binary <- function(n) if (n < 2) as.character(n) else paste0(binary(n %/% 2), n %% 2)
print(sum(nchar(vapply(1:20000, binary, ""))))

visits <- 0
walk <- function(depth) {
  visits <<- visits + 1
  if (depth > 0) for (branch in 1:3) walk(depth - 1)
}
walk(11)
print(visits)
