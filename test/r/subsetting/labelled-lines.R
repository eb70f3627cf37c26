# Rows, columns and cells of a matrix keep the names that they have, whichever way they are asked for.
labels <- list(list(c("a", "b", "c"), c("x", "y")), list(NULL, c("x", "y")), list(r = c("a", "b", "c"), k = NULL))
rows <- alist(2, 2:3, , "c", "z")
columns <- alist(2, 1:2, , "y")
for (dimnames in labels) {
  m <- matrix(1:6 + 0.5, 3, dimnames = dimnames)
  for (i in seq_along(rows)) {
    for (j in seq_along(columns)) {
      place <- as.call(c(quote(`[`), quote(m), rows[i], columns[j]))
      part <- tryCatch(eval(place), error = function(e) "fails")
      cat(deparse(place), ":", part, "|", names(part), "|", unlist(dimnames(part)), "\n")
    }
  }
}

m <- matrix(0, 2, 2, dimnames = list(c("a", "b"), c("x", "y")))
kept <- m
m["b", ] <- c(1, 2)
m[, "x"] <- m[, "x"] + 5
m["a", "y"] <- 9
print(m)
print(kept)
print(matrix(1:2, 1, dimnames = list("only", NULL))[1, ])
print(array(1:8, c(2, 2, 2), list(c("a", "b"), NULL, c("p", "q")))["b", , "q"])
