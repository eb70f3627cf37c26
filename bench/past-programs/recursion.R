leaves <- 0
count <- function(size) {
  if (size > 1) {
    return(count(size %/% 2) + count(size - size %/% 2))
  }
  leaves <<- leaves + 1
  if (leaves == late) {
    mark <<- leaves
  }
  nchar(as.character(leaves))
}
digits <- count(n)
