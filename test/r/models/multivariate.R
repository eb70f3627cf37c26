points <- rbind(a = c(1, 0, 3), b = c(4, 2, NA), c = c(0, 0, 1), d = c(2, 7, 1))
dist(points)
for (method in c("max", "manhattan", "canberra", "binary", "minkowski")) print(c(dist(points, method, p = 3)))
print(dist(1:3), diag = TRUE, upper = TRUE)
as.dist(cor(mtcars[1:3]))
mahalanobis(women[1:3, ], colMeans(women), cov(women))
cov.wt(women[1:4, ], c(1, 2, 3, 1), cor = TRUE)
states <- dist(USArrests[1:12, ])
for (method in c("complete", "single", "average", "centroid", "median", "mcquitty", "ward.D", "ward.D2")) {
  tree <- hclust(states, method)
  cat(method, tree$merge, "|", tree$order, "|", round(tree$height, 2), "\n")
}
tree
cutree(tree, 3)
head(cutree(tree, h = c(50, 150)), 4)
table(cutree(hclust(dist(iris[1:4])), 3), iris$Species)
components <- prcomp(USArrests, scale. = TRUE)
components$sdev
abs(components$rotation)
summary(components)
abs(predict(prcomp(~ mpg + wt + hp, mtcars, rank. = 2), mtcars[1:2, ]))
dmultinom(c(1, 2, 1), prob = c(1, 3, 1))
set.seed(1)
kmeans(women, 3)
for (k in 2:7) print(unlist(kmeans(iris[1:4], k)[c("tot.withinss", "iter")]))
kmeans(scale(USArrests), 4, nstart = 5)$size
kmeans(cars, cars[c(1, 2, 50), ], algorithm = "Lloyd")[c("centers", "iter")]
