make_tree <- function(depth) {
  if (depth == 0) return(list(left = NULL, right = NULL))
  list(left = make_tree(depth - 1), right = make_tree(depth - 1))
}

count_nodes <- function(tree) {
  if (is.null(tree$left)) 1 else 1 + count_nodes(tree$left) + count_nodes(tree$right)
}

insert <- function(node, key) {
  if (is.null(node)) return(list(key = key, low = NULL, high = NULL))
  if (key < node$key) node$low <- insert(node$low, key) else node$high <- insert(node$high, key)
  node
}

height <- function(node) if (is.null(node)) 0 else 1 + max(height(node$low), height(node$high))

total <- 0
for (i in 1:8) total <- total + count_nodes(make_tree(15))
print(total)

set.seed(1)
root <- NULL
for (key in runif(25000)) root <- insert(root, key)
print(height(root))
