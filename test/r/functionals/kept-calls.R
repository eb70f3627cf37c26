# A call that outlives the loop shows what R's shows.
Map(function(x) substitute(x), 1:2)
Map(function(x) deparse(substitute(x)), 1:2)
by(data.frame(n = 1:2), c("a", "b"), function(part) deparse(substitute(part)))[[1]]
