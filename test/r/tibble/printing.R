library(tibble)
as_tibble(iris)
as_tibble(mtcars, rownames = "model")
print(as_tibble(airquality), n = 3)
print(as_tibble(mtcars), n = 2, width = 30)
print(as_tibble(cbind(mtcars, setNames(mtcars, toupper(names(mtcars))))), n = 2, width = Inf)
as_tibble(mtcars, rownames = NA)[1:3]
tibble()
tibble(a = integer(), b = character())
tibble(.rows = 2)

tibble(small = c(0.00012345, 0.1, NA), large = c(1234567.8, -1, Inf), wide = c(1e-10, 1, 1e10), half = 3.215)
tibble(text = c("a", NA, "b c"), padded = c(" a", NA, ""), escaped = c("a\nb", "\"", "\\"), wide = "日本語")
tibble(f = factor(c("a", NA)), o = ordered(1:2), l = c(TRUE, NA), z = c(1i, NA), r = as.raw(1:2))
tibble(
  day = as.Date("2021-03-04") + c(0, NA),
  time = as.POSIXct("2021-03-04 05:06:07", tz = "UTC") + c(0, NA),
  gap = as.difftime(c(1.5, 20), units = "days")
)
tibble(items = list(1, 1:3, "a", NULL, list(1), list(a = 1), mean, iris, tibble(a = 1), diag(2), factor(1),
                    Sys.Date(), quote(a), quote(f()), y ~ x, globalenv(), structure(list(), class = "custom")))
tibble(m = diag(2), frame = tibble(a = 1:2, b = "x"), one = scale(c(1, 2)), `odd name` = 1, `1` = 2)
tibble(asis = I(1:2), counts = table(c("a", "b")), named = c(a = 1, b = 2), listed = I(list(1, 2)))
tibble(sentence = strrep("a long text ", 10), another_very_long_column_name = 1, more = strrep("b", 50))

glimpse(mtcars)
glimpse(tibble(a = c("x", NA), f = factor(1:2), l = list(1, 1:2), d = as.Date("2020-01-01"), t = list(iris, NULL)))
glimpse(iris, width = 40)
str(tibble(a = 1:2, b = list(1, "x")))
str(list(tibble(a = 1)))
summary(tibble(a = 1:4))
options(pillar.sigfig = 5, tibble.print_max = 2, tibble.print_min = 2)
tibble(x = pi * 1:3)
