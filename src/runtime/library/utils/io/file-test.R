file_test <- function(op, x, y) {
  switch(op,
    "-f" = file.exists(x) & !dir.exists(x),
    "-d" = dir.exists(x),
    "-nt" = file.exists(x) & file.exists(y) & file.mtime(x) > file.mtime(y),
    "-ot" = file.exists(x) & file.exists(y) & file.mtime(x) < file.mtime(y),
    "-x" = file.access(x, 1L) == 0L,
    "-w" = file.access(x, 2L) == 0L,
    "-r" = file.access(x, 4L) == 0L,
    .unsupported(sprintf("the test '%s' of 'file_test'", op))
  )
}
