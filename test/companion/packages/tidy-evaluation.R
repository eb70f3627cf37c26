# rscope's own rlang and magrittr, with the real packages that are built on them.
library(dplyr, warn.conflicts = FALSE)
mean_of <- function(data, column) {
  column <- rlang::enquo(column)
  summarise(data, "{rlang::as_label(column)}" := mean(!!column))
}
unlist(mean_of(mtcars, mpg * 2))
name <- "hp"
mtcars %>% summarise(top = max(.data[[name]]), name = .env$name) %>% unlist()
share <- function(x) x / sum(x) * n()
mtcars %>% group_by(am) %>% mutate(share = share(wt)) %>% pull(share) %>% head(3)
weights <- function() starts_with("w")
names(select(mtcars, weights()))

failure <- tryCatch(mutate(mtcars, z = rlang::abort("mine", class = "own_error")), error = identity)
class(failure$parent)[1]
makers <- purrr::map(1:3, function(i) function() i)
makers[[2]]()

# R's own models are rscope's, and packages can use them.
fit <- glm(am ~ wt, binomial, mtcars)
round(coef(purrr::exec(stats::glm.fit, cbind(1, mtcars$wt), mtcars$am, family = fit$family)), 2)
