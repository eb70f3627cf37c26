options(max.print = 6)
1:20
c(a = 1, b = 2, c = 3, d = 4, e = 5, f = 6, g = 7, h = 8)
matrix(1:40, 10)
matrix(1:40, 2)
array(1:40, c(2, 2, 10))
as.list(1:8)
factor(letters)
data.frame(a = 1:10, b = 1:10)
as.Date("2020-01-01") + 0:10
