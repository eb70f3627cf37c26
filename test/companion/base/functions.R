# What rscope lacks of R's default packages, whole functions and single arguments alike.
fit <- loess(dist ~ speed, cars)
class(fit)
fit
round(predict(fit, data.frame(speed = c(10, 20))), 4)
round(smooth.spline(cars$speed, cars$dist, df = 3)$y[1:2], 3)

set.seed(7)
chisq.test(matrix(c(12, 5, 7, 9), 2), simulate.p.value = TRUE, B = 200)
runif(1)
lapply(list(1:3, 4:6), function(x) besselY(x, 1))

tree <- as.dendrogram(hclust(dist(c(a = 1, b = 2, c = 7))))
str(tree)
labels(rev(tree))

dim(crimtab)
data(treering)
length(treering)
tools::toTitleCase("a day of rain")
tools::md5sum(character())
is.function(stats:::print.loess)

RNGkind("Wichmann-Hill")
set.seed(1)
runif(2)
sample(5)
RNGkind("default")
set.seed(1)
runif(1)

file <- tempfile()
saveRDS(list(a = 1:3), file, compress = "xz")
readRDS(file)
grepl("^(a)?(?(1)b|c)$", c("ab", "c", "ac"), perl = TRUE)

# Often enough to be compiled.
total <- 0
for (i in 1:60) total <- total + grepl("^(a)?(?(1)b|c)$", "ab", perl = TRUE) + pbirthday(i)
total

tryCatch(library(noSuchPackage), error = function(e) c(class(e)[1], conditionMessage(e)))
suppressWarnings(require(noSuchPackage, quietly = TRUE))
requireNamespace("noSuchPackage", quietly = TRUE)
tryCatch(splines::nothing, error = conditionMessage)
