# Strings that are searched often get a table, which must follow the vector as it changes.
keys <- paste0("k", 1:60)
counts <- integer()
for (key in c(keys, rev(keys), keys[1:5])) counts[key] <- if (is.na(counts[key])) 1L else counts[key] + 1L
print(table(counts))

shorter <- counts
counts["late"] <- 9L
other <- shorter
other["other"] <- 7L
print(c(shorter["late"], counts["late"], counts["other"], other["late"], other["other"]))

seen <- list()
for (key in c(keys, keys)) if (!key %in% names(seen)) seen[[key]] <- length(seen)
before <- seen
seen[["new"]] <- 0
seen[["k2"]] <- NULL
print(c(length(seen), seen[["k3"]], before[["k3"]], is.null(before[["new"]]), is.null(seen[["k2"]])))

words <- c(keys, NA, "", "k1")
for (pass in 1:3) found <- vapply(c(keys, NA, "", "NA"), function(word) match(word, words), 0L, USE.NAMES = FALSE)
print(tail(found, 5))
for (i in 1:60) {
  words[i] <- "gone"
  if (keys[i] %in% words) cat(keys[i], "is still there\n")
}

# Lists are compared as identical() compares them.
pairs <- list(c(1, 2), c(2, 1), 1:2, c(1, 2), 0, -0, NA_real_, NaN, NaN, 1i, 1i, quote(f(x)), quote(f(x)), list("a"), "a")
print(which(duplicated(pairs)))

# Long vectors of strings or values are copied in blocks.
long <- c(as.list(1:40), list(list(1), NULL), "a", sum)
print(c(length(long), lengths(long)[40:44]))
print(c(keys, 1.5, NA, TRUE)[59:63])
print(rev(keys[-1])[57:59])
print(keys[c(first = 1, last = 60)])
print(unlist(list(TRUE, 2L, integer(), NA)))
print(unlist(list(a = 1, b = list(c = 2, 3, d = 4:5), 6, e = c(f = 7))))
for (x in list(c(b = 2L, a = 1L), c(TRUE, FALSE), c(-Inf, 1), c(1, NA), c(NaN, 1), matrix(4:1, 2))) str(range(x))
print(bitwXor(1:5, c(7L, NA)))
