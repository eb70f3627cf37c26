make_counter <- function() {
  count <- 0
  function(by = 1) {
    count <<- count + by
    count
  }
}

compose <- function(f, g) function(x) g(f(x))

tick <- make_counter()
for (i in 1:1000000) tick()
print(tick(0))

transform_all <- compose(function(x) x + 1, function(x) x * 2)
values <- seq_len(300000)
print(sum(sapply(values, transform_all)))
print(sum(vapply(values, function(v) v %% 7, numeric(1))))
print(length(Filter(function(v) v %% 3 == 0, values)))
print(Reduce(function(a, b) a + b / 2, values, 0))
print(sum(unlist(Map(function(a, b) a - b / 2, values, rev(values)))))
