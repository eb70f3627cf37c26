library(tibble)
fails <- function(expr) {
  tryCatch(expr, condition = function(e) cat(if (inherits(e, "error")) "Error:" else "Warning:", conditionMessage(e), "\n"))
}
df <- tibble(abc = 1:3, text = c("a", "b", "c"), items = list(1, 2:3, NULL))

df[, 1]
df[2, ]
df[-1, c("text", "abc")]
df[c(TRUE, NA, FALSE), 1:2]
df[5, 1]
df[, 1, drop = TRUE]
df[[2, "text"]]
df[[2, 3]]
df[["absent"]]
fails(df$ab)
fails(df["absent"])
fails(df[, 5])
fails(df[[5]])
fails(df[c(TRUE, FALSE), ])

df$new <- 0
df[["abc"]][2] <- 10L
df[2, "new"] <- 5
df[4, ] <- list(4L, "d", list(4), NA)
df[df$abc > 3, c("text", "extra")] <- list("z", "y")
df["items"] <- NULL
df[is.na(df)] <- NA
df
fails(df$new <- 1:2)
fails(df[1, "abc"] <- "a")
fails(df[1, "abc"] <- 1.5)
names(df)[1] <- "id"
head(df[order(-df$id), ], 2)
tail(df, 1)
rbind(df[1, ], df[2, ])
cbind(df[1], k = 1)
merge(df[1:2], tibble(id = 1L, v = 2))
split(df[1], df$id > 3)
unique(df["text"])
subset(df, id > 3, select = id)
transform(df[1], twice = id * 2)
df[1] * 2
t(df[1])
sapply(df, class)
as.data.frame(df)
aggregate(id ~ text, df, sum)
