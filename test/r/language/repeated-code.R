# Code that substitute() and replicate() make again and again must follow its arguments each time.
wrap <- function(x, y = 1) substitute(f(x, g(y), 2))
for (i in 1:3) print(c(wrap(a), wrap(a, b), wrap(a + i), do.call(wrap, list(i))))

first <- wrap(a)
first[[2]] <- quote(changed)
print(c(first, wrap(a)))

counters <- lapply(1:400, function(i) local({
  count <- i
  function() count <<- count + 1
}))
print(c(counters[[1]](), counters[[400]](), counters[[400]]()))

trials <- function(k) replicate(3, k * 2)
print(sum(sapply(1:60, trials)))
