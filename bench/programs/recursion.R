fibonacci <- function(n) if (n < 2) n else fibonacci(n - 1) + fibonacci(n - 2)

hanoi <- function(n, from, to, via) {
  if (n == 0) return(0)
  hanoi(n - 1, from, via, to) + 1 + hanoi(n - 1, via, to, from)
}

print(fibonacci(29))
print(hanoi(18, "a", "b", "c"))
