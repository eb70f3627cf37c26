options(echo = TRUE)
c(1,
  2 3)
4
