outcome <- function(code) {
  report <- function(condition) cat(class(condition)[2L], ": ", conditionMessage(condition), "\n", sep = "")
  tryCatch(print(code), error = report, warning = report)
}
people <- data.frame(
  name = c("Ann", "Bo", "Cy", "Di"), age = c(31, NA, 18, 45), team = factor(c("x", "y", "x", "z")),
  row.names = c("first", "second", "third", "fourth")
)
attr(people, "source") <- "survey"
people[c(1, 1, 6, NA), ]
people[people$age > 20, c("name", "age")]
people[c("sec", "f", "none"), ]
people[-(1:2), -1]
people[c(TRUE, FALSE), c(TRUE, FALSE, TRUE)]
people[0, ]
people[, 0]
people[NULL]
people[NULL, NULL]
people[2, , drop = TRUE]
people[2, "team"]
people[factor(c("third", "first")), 1]
people[c("age", "age")]
people[cbind(1:2, 2:1)]
people[cbind("first", "age")]
people[is.na(people)]
people[[2, "name"]]
people[["third", 3]]
people[[c(1, 2)]]
people[["ag", exact = FALSE]]
people$na
people[1, "none"]
for (part in list(people[1:2, ], people[1:2], people[, 1:2], people[1:2, 1:2], people[, ], people[])) {
  print(names(attributes(part)))
}
outcome(people[, "none"])
outcome(people["none"])
outcome(people[5])
outcome(people[1, 5])
outcome(people[1:2, c("age", "none")])
outcome(people[[5]])
outcome(people[[9, 1]])
outcome(people[c(-1, 1), ])
outcome(people[list(1), ])
outcome(people[NA])
outcome(people[1, 1, 1, 1])
outcome(people[1, drop = FALSE])
outcome(people[people, ])
twins <- data.frame(a = 1:2, a = 3:4, check.names = FALSE)
twins[1, ]
twins[, 1:2]
unname(twins)[1, ]
unname(twins)[2]
head(people, -3)
tail(data.frame(n = 1:9), 2)
rev(people)[1, ]

changed <- function(code) {
  x <- data.frame(a = 1:3, b = c("p", "q", "r"), f = factor(c("u", "v", "u")))
  code <- substitute(code)
  here <- environment()
  outcome({ eval(code, here); x })
}
changed(x$n <- 0)
changed(x$n <- 1:2)
changed(x$n <- integer())
changed(x$b <- NULL)
changed(x$l <- list(1, "a", 1:3))
changed(x$m <- matrix(1:6, 3))
changed(x$d <- data.frame(p = 1:3, q = 4:6))
changed(x$a[5] <- 1)
changed(x$new[x$a > 1] <- "big")
changed(x[[4]] <- 3:1)
changed(x[[2, "b"]] <- "z")
changed(x[[4, "a"]] <- 9L)
changed(x[5, ] <- list(9, "z", "u"))
changed(x["new", ] <- list(9, "z", "v"))
changed(x[nrow(x) + 1, ] <- c(9, "z", "w"))
changed(x[2, ] <- NA)
changed(x[2, "g"] <- 1.5)
changed(x[2:3, c("g", "h")] <- 1:4)
changed(x[, c("g", "h")] <- list(1, "k"))
changed(x[c("g", "h")] <- matrix(1:6, 3))
changed(x[c("g", "h")] <- matrix(1:6, 2))
changed(x[1:2, 1:2] <- matrix(1:4, 1))
changed(x["g"] <- matrix(1:3, 3))
changed(x[, "g"] <- matrix(1:6, 3))
changed(x[4:5] <- data.frame(p = 1:3, q = 0))
changed(x[c("a", "f")] <- NULL)
changed(x[, 2] <- NULL)
changed(x[c("a", "b")] <- list(NULL, 0))
changed(x[1, ] <- NULL)
changed(x[1, 1] <- NULL)
changed(x[1, 1] <- 1:2)
changed(x[1:2, 1] <- 1:3)
changed(x[1, ] <- 1:2)
changed(x[1, 1] <- integer())
changed(x[1, "a"] <- list(1:2))
changed(x[1, "a"] <- list(list(1:2)))
changed(x[, "a"] <- list(1:2))
changed(x["a"] <- list(1:6))
changed(x[1, 1:2] <- list(1, 2, 3))
changed(x[c(TRUE, NA, FALSE), "a"] <- 0)
changed(x[c(TRUE, NA, FALSE), "a"] <- 1:2)
changed(x[x$a > 5, "g"] <- 1)
changed(x[x$a > 5, ] <- 1)
changed(x[-1, "a"] <- 0)
changed(x[, 6] <- 1)
changed(x[c(1, 1)] <- 1)
changed(x[""] <- 1)
changed(x[x == "q"] <- NA)
changed(x[x == "u"] <- "w")
changed(x[cbind(c(3, 1), 1:2)] <- c(7, 8))
changed(x[] <- lapply(x, rev))
changed(x[] <- 0)
changed(x[1:2, ] <- x[3, ])
changed(x[2:3, c("s", "t")] <- as.Date("2020-01-01"))
changed(x[c("s", "t")] <- factor("k"))
changed(x[3:4, "a"] <- 0L)
changed(names(x)[2] <- "B")
changed(levels(x$f)[1] <- "U")
changed(is.na(x) <- x == 2)
empty <- data.frame()
outcome({ empty$a <- 1:2; empty })
empty[1, "a"] <- 5
empty[2, "b"] <- "x"
str(empty)
empty <- data.frame()
outcome({ empty[, "a"] <- 1:2; empty })
typed <- data.frame(a = integer(), b = character())
typed[nrow(typed) + 1, ] <- list(1L, "x")
dput(typed)
outcome({ typed[0, ]$z <- 1; typed })
