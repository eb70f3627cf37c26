library(magrittr)
1:4 %>% rev %>% head(2) %>% paste("x", .)
1:3 %>% list(., .) %>% str
"a" %>% paste(toupper(.))
1:3 %>% { c(min(.), max(.)) }
4 %>% (function(x) x + 1) %>% (quote(rep(2)))
list(a = 1:3) %>% .$a %>% .[2]

# Stages are lazy, and each has an environment of its own.
ignore <- function(x) "never forced"
stop("unseen") %>% identity %>% ignore
calls <- function(x) vapply(sys.calls(), deparse, "")
1 %>% calls %>% identity
1 %>% { leaked <- . }
exists("leaked")
(1 + 2) %>% { substitute(.) }
(function(y) y %>% (function(x) missing(x)))()
(function() { 1 %>% return; 2 })()
withVisible(1 %>% invisible)$visible

# The other pipes.
1:2 %T>% print %>% sum
data.frame(a = 1:3, b = 4:6) %$% sum(a * b)
data.frame(a = 1:3, b = 4:6) %$% (a / b)
x <- list(a = c(4, 1))
x$a %<>% sqrt %>% sort
x
. <- "kept"
1 %!>% print %!>% ignore
.
pipe_nested(1 + 2, quote)

# Functional sequences and aliases.
total <- . %>% abs %>% sum(10)
total
total(-2:1)
total[2]
total[[1]](-3)
length(functions(total))
freduce(4, list(sqrt, `-`))
1:3 %>% multiply_by(2) %>% set_names(c("a", "b", "c")) %>% extract(2:3) %>% is_greater_than(4)
tryCatch(1 %>% absent, error = conditionMessage)
tryCatch(functions(sum), error = conditionMessage)

# Three bangs splice the dot, which is then the placeholder. Two or four do not.
list("x", "y") %>% rlang::call2("f", !!!.)
TRUE %>% c(!!.)
TRUE %>% c(!!!!.)
