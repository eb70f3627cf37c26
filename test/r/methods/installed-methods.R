Counter <- suppressMessages(setRefClass("Counter",
  fields = list(n = "numeric"),
  methods = list(get = function() n, twice = function() 2 * get(), unused = function() NULL)
))
counter <- Counter$new(n = 2)
ls(counter)
counter$twice()
ls(counter)
tryCatch(counter$twice <- 1, error = conditionMessage)
