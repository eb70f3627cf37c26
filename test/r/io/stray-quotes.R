# read.table() where quotes, blank lines and headers do not line up.
read <- function(...) {
  outcome <- tryCatch(suppressWarnings(read.table(...)), error = conditionMessage)
  dput(outcome)
}

read(text = "it's 1\nb 2\nwe're 3\nd 4\ne 5\nf 6\ng 7\nh 8")
read(text = "a,b\n1,\"x\n2,y\n3,z", sep = ",", header = TRUE)
read(text = "a,b\n1,\"x\ny\"\n2,z", sep = ",", header = TRUE)
read(text = "a b\nr1 1 2\nr2 3 4")
read(text = "junk\n\n# note\n a ; b \n1; x ", skip = 1, sep = ";", header = TRUE, strip.white = TRUE)
read(text = "\n\n", blank.lines.skip = FALSE)
read(text = "")
read(text = "", col.names = c("a", "b"))
read(text = "1 2 3\n4 5 6", colClasses = c("NULL", "character", NA))
read(1)
