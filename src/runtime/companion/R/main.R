# What Rscript runs to become the companion. docs/companion.md describes the design.

if (getRversion() < "4.2.0") {
  cat("it is R ", format(getRversion()), ", and rscope needs 4.2 or later\n", sep = "", file = stderr())
  quit(status = 1L)
}

# The code sees base alone, since the global environment is the user's. No function is on the stack while it serves.
local({
  folder <- Sys.getenv("RSCOPE_COMPANION")
  code <- new.env(parent = baseenv())
  for (file in setdiff(list.files(folder, "[.]R$"), "main.R")) sys.source(file.path(folder, file), code)
  jit <- compiler::enableJIT(0L)
  on.exit(compiler::enableJIT(jit))
  if (nzchar(Sys.getenv("RSCOPE_PAINTER"))) code$servePainter() else code$start()
})$ending()
