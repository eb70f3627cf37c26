folder <- tempfile()
dir.create(folder)
script <- file.path(folder, "script.R")
writeLines(c("# Set up", "", "x <- 1 # one", "f <- function(a) {", "  a + x", "}", "f(2); 3", "# End"), script)

result <- source(script)
unlist(result)
source(script, print.eval = TRUE)
source(script, echo = TRUE)
source(script, echo = TRUE, keep.source = TRUE)
source(script, echo = TRUE, max.deparse.length = 10, spaced = FALSE, prompt.echo = "R> ")

# Where the code runs
rm(x, f)
(function() {
  source(script, local = TRUE)
  ls()
})()
exists("f")
target <- new.env()
sys.source(script, target)
ls(target)
source(exprs = expression(y <- 5, y * 2), local = target)$value
withAutoprint({ z <- 2L; z + 1 })

writeLines("list.files()", script)
source(script, chdir = TRUE)$value
source(textConnection("6 * 7"))$value

# Failures
tryCatch(source("absent.R"), warning = conditionMessage)
tryCatch(source(script, local = 1), error = conditionMessage)
writeLines(c("cat('never')", "a b"), script)
tryCatch(source(script), error = function(e) sub(script, "FILE", conditionMessage(e), fixed = TRUE))

# Writing code that can be read back
values <- list(a = 1:3, b = "two")
dput(values, script)
identical(dget(script), values)
`odd name` <- c(k = 2.5)
dump(c("values", "odd name"), script)
readLines(script)
