# Linked lists, records and trees that are made and dropped by the million.
pair <- function(head, tail) list(head, tail)

chain_of <- function(n) {
  chain <- NULL
  for (i in seq_len(n)) chain <- pair(i, chain)
  chain
}

chain_sum <- function(chain) {
  total <- 0
  while (!is.null(chain)) {
    total <- total + chain[[1]]
    chain <- chain[[2]]
  }
  total
}

print(sum(sapply(1:500, function(n) chain_sum(chain_of(2 * n)))))

grow <- function(label, depth) {
  if (depth == 0) return(list(label, NULL, NULL))
  list(label, grow(2L * label, depth - 1L), grow(2L * label + 1L, depth - 1L))
}

weigh <- function(node) if (is.null(node[[2]])) node[[1]] else node[[1]] + weigh(node[[2]]) - weigh(node[[3]])

lasting <- grow(1L, 15L)
print(sum(sapply(1:500, function(i) weigh(grow(i, 9L)))) + weigh(lasting))

move <- function(ball) {
  ball$x <- ball$x + ball$dx
  ball$y <- ball$y + ball$dy
  if (ball$x < 0 || ball$x > 100) ball$dx <- -ball$dx
  if (ball$y < 0 || ball$y > 100) ball$dy <- -ball$dy
  ball
}

balls <- lapply(1:100, function(i) list(x = i, y = 100 - i, dx = i %% 7 - 3, dy = i %% 5 - 2))
for (step in 1:3000) balls <- lapply(balls, move)
print(sum(vapply(balls, function(ball) ball$x + ball$y, numeric(1))))
