# Digs mazes with keys and locked doors, and finds the shortest walk that collects every key.
set.seed(1010)
moves <- list(c(-1, 0), c(1, 0), c(0, -1), c(0, 1))

dig_maze <- function(size, keys) {
  grid <- matrix("#", size, size)
  grid[2, 2] <- "@"
  stack <- list(c(2, 2))
  while (length(stack)) {
    here <- stack[[length(stack)]]
    options <- Filter(function(move) {
      to <- here + 2 * move
      all(to > 1 & to < size) && grid[to[1], to[2]] == "#"
    }, moves)
    if (length(options) == 0) {
      stack[[length(stack)]] <- NULL
      next
    }
    move <- options[[sample(length(options), 1)]]
    grid[rbind(here + move, here + 2 * move)] <- "."
    stack <- c(stack, list(here + 2 * move))
  }
  inner <- row(grid) %in% 2:(size - 1) & col(grid) %in% 2:(size - 1)
  grid[sample(which(grid == "#" & inner), size)] <- "."
  grid[sample(which(grid == "."), 2 * keys)] <- c(letters[1:keys], LETTERS[1:keys])
  apply(grid, 1, paste, collapse = "")
}

shortest_walk <- function(lines) {
  grid <- do.call(rbind, strsplit(lines, ""))
  all_keys <- 2^sum(grid %in% letters) - 1
  seen <- new.env()
  frontier <- list(list(at = which(grid == "@", arr.ind = TRUE)[1, ], keys = 0))
  steps <- 0
  while (length(frontier) > 0) {
    steps <- steps + 1
    upcoming <- list()
    for (state in frontier) {
      for (move in moves) {
        at <- state$at + move
        tile <- grid[at[1], at[2]]
        if (tile == "#") next
        keys <- state$keys
        if (tile %in% LETTERS && bitwAnd(keys, 2^(match(tile, LETTERS) - 1)) == 0) next
        if (tile %in% letters) keys <- bitwOr(keys, 2^(match(tile, letters) - 1))
        if (keys == all_keys) return(c(steps = steps, states = length(seen)))
        id <- paste(at[1], at[2], keys)
        if (!exists(id, envir = seen, inherits = FALSE)) {
          assign(id, TRUE, envir = seen)
          upcoming[[length(upcoming) + 1]] <- list(at = at, keys = keys)
        }
      }
    }
    frontier <- upcoming
  }
  c(steps = NA, states = length(seen))
}

mazes <- 4
walks <- sapply(seq_len(mazes), function(i) shortest_walk(dig_maze(31, 6)))
cat("Steps:", walks["steps", ], "\n")
cat("Unsolvable:", sum(is.na(walks["steps", ])), " states explored:", sum(walks["states", ]), "\n")
