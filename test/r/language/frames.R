inner <- function() list(sys.call(), sys.call(-1), sys.nframe(), sys.parent(), sys.parents())
outer_call <- function(x) inner()
outer_call(1 + 2)

lazily <- function(x) x
caller <- function() lazily(sys.call())
caller()
(function() lazily(inner()))()[[4]]

where <- function() parent.frame()
identical(where(), globalenv())
(function() identical(where(), environment()))()
(function() identical(lazily(where()), environment()))()
grandparent <- function() parent.frame(2)
(function() identical((function() grandparent())(), environment()))()
(function() eval(quote(sys.call())))()
(function() local(sys.nframe()))()
(function(x) sys.function())(1)
tryCatch(sys.calls(), error = identity)
tryCatch((function() sys.calls())(), error = identity, warning = identity)
(function(n) if (n == 0) 1 else n * Recall(n - 1))(5)
