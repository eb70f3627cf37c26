# Segments a DNA sequence with a hidden Markov model and aligns mutated reads to it, both by dynamic programming.
set.seed(1111)
bases <- c("A", "C", "G", "T")
emission <- rbind(background = c(0.3, 0.2, 0.2, 0.3), island = c(0.12, 0.38, 0.38, 0.12))
colnames(emission) <- bases
transition <- matrix(c(0.997, 0.003, 0.01, 0.99), 2, byrow = TRUE)
truth <- rep(rep(1:2, 100), times = rgeom(200, c(0.003, 0.01)) + 1)
genome <- vapply(truth, function(state) sample(bases, 1, prob = emission[state, ]), "")

most_likely_states <- function(symbols) {
  n <- length(symbols)
  came_from <- matrix(0L, 2, n)
  score <- log(0.5 * emission[, symbols[1]])
  for (i in 2:n) {
    candidates <- score + log(transition)
    for (state in 1:2) {
      came_from[state, i] <- which.max(candidates[, state])
      score[state] <- max(candidates[, state]) + log(emission[state, symbols[i]])
    }
  }
  path <- integer(n)
  path[n] <- which.max(score)
  for (i in n:2) path[i - 1] <- came_from[path[i], i]
  path
}

align <- function(read, reference, same = 2, different = -3, gap = -4) {
  score <- matrix(0, length(read) + 1, length(reference) + 1)
  score[, 1] <- gap * (0:length(read))
  for (i in seq_along(read)) {
    for (j in seq_along(reference)) {
      diagonal <- score[i, j] + if (read[i] == reference[j]) same else different
      score[i + 1, j + 1] <- max(diagonal, score[i, j + 1] + gap, score[i + 1, j] + gap)
    }
  }
  i <- nrow(score)
  j <- which.max(score[i, ])
  best <- score[i, j]
  edits <- character(0)
  while (i > 1) {
    edit <- if (score[i, j] == score[i - 1, j] + gap) "I" else if (score[i, j] == score[i, j - 1] + gap) "D" else "M"
    if (edit != "D") i <- i - 1
    if (edit != "I") j <- j - 1
    edits <- c(edit, edits)
  }
  runs <- rle(edits)
  list(score = best, start = j, edits = paste0(runs$lengths, runs$values, collapse = ""))
}

mutate <- function(read) {
  read[sample(length(read), 5)] <- sample(bases, 5, replace = TRUE)
  append(read[-sample(length(read), 2)], sample(bases, 2), after = sample(20:60, 1))
}

states <- most_likely_states(genome)
cat(sprintf("%d bases, %d islands, %.1f%% labelled correctly\n",
            length(genome), sum(rle(states)$values == 2), 100 * mean(states == truth)))
reads <- 20
gene <- genome[1:900]
starts <- sample(800, reads)
alignments <- lapply(starts, function(start) align(mutate(gene[start + 0:99]), gene))
cat(sum(sapply(alignments, `[[`, "start") == starts), "of", reads, "reads placed exactly\n")
for (a in alignments[1:3]) cat(a$start, a$score, a$edits, "\n")
