rows <- function(text) {
  data <- getParseData(parse(text = text, keep.source = TRUE))
  writeLines(do.call(paste, unclass(data)))
  invisible(data)
}

data <- rows("# sum\ny <- base::sum(x$a, na.rm = TRUE) # done")
getParseText(data, data$id[data$token == "expr"])
rows("f = function(a, b = 2) {\n  if (a) b\n  for (i in a[[1]]) -i;\n}")
rows("x |> g(y = _) -> z@s")
getParseData(parse(text = "1", keep.source = FALSE))
