x <- 1
options(echo=TRUE); y <- 2 # same line
# comment

x; y
f <- function(a) {

  # in
  a
}; f(1); g <- function()
  3
"a
b"
options(prompt="R> ", continue="..")
c(1,
2)
sink(tempfile())
x
sink()
   
options(echo=FALSE); 5
x
{ options(echo=TRUE)
 1 }
(x) |>
  sqrt()
if (x) {
  2
} else
  3
x # done
# trailing
