set.seed(1)
words <- paste0("w", sample(50000, 600000, TRUE))

counts <- new.env()
for (word in words) {
  counts[[word]] <- if (is.null(counts[[word]])) 1L else counts[[word]] + 1L
}
print(length(ls(counts)))

seen <- new.env()
for (word in words) {
  previous <- if (exists(word, envir = seen, inherits = FALSE)) get(word, envir = seen) else 0
  assign(word, previous + 1, envir = seen)
}
print(max(unlist(mget(ls(seen), envir = seen))))
