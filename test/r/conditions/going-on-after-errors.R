# Compares stderr too.
options(error = quote(cat("handled\n")))
cat("before\n"); stop("first"); cat("lost\n")
{
  stop("second")
}; cat("lost\n")
cat("kept\n"); 1 2; cat("lost\n")
invokeRestart("abort"); cat("lost\n")
cat("the end\n")
