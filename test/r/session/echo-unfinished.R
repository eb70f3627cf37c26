options(echo = TRUE)
1; c(1,

  2
