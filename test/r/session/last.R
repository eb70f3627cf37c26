# A script that ends by itself runs .Last too.
.Last <- function() cat("called as", deparse(sys.call()), "\n")
cat("last line\n")
