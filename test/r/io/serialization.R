attempt <- function(code) tryCatch(code, condition = conditionMessage)
fixture <- function(name) file.path(Sys.getenv("FIXTURES"), "io", name)
describe <- function(x) {
  dput(x[c("atoms", "text", "compact", "code", "frame")])
  print(c(x$counter(), x$counter(5), x$compiled(1:2)))
  print(body(x$compiled))
  print(list(substitute(pending, x$lazy), x$lazy$pending, x$lazy$active, evalq(c(...), x$lazy)))
  print(c(identical(x$lazy, x$again), environmentIsLocked(x$lazy), bindingIsLocked("forced", x$lazy)))
  print(vapply(x$places, environmentName, ""))
}
describe(readRDS(fixture("version-3.rds")))
expected <- capture.output(describe(readRDS(fixture("version-3.rds"))))
reads_alike <- function(x) identical(capture.output(describe(x)), expected)
for (name in c("version-2.rds", "ascii.rds", "bzip2.rds")) print(reads_alike(readRDS(fixture(name))))
for (ascii in c(FALSE, TRUE, NA)) {
  saveRDS(readRDS(fixture("version-3.rds")), "copy.rds", ascii = ascii)
  print(reads_alike(readRDS("copy.rds")))
}
print(load(fixture("workspace.RData"), verbose = TRUE))
counter()

# The bytes are R's own, after the header that names the version of R.
payload <- function(x, ...) serialize(x, NULL, ...)[-(1:23)]
payload(1:3)
payload(c(a = 1.5))
payload(list(NULL, "é", NA_character_, quote(f(f, a = x))))
payload(TRUE, xdr = FALSE)
payload(list2env(list(a = 1, b = 2), parent = emptyenv(), hash = TRUE, size = 3L))
strsplit(rawToChar(serialize(list(0.1, 1e-20, "a b?"), NULL, ascii = TRUE)), "\n")[[1]][-(1:6)]

shared <- new.env()
bytes <- serialize(list(shared), NULL, refhook = function(e) "name")
unserialize(bytes, refhook = toupper)
attempt(unserialize(bytes))

con <- file("two.bin", "wb")
serialize("first", con)
saveRDS("second", con)
close(con)
con <- file("two.bin", "rb")
c(unserialize(con), readRDS(con))
close(con)

a <- 1
b <- letters[1:2]
save(a, "b", file = "ab.RData", ascii = TRUE)
into <- new.env()
load("ab.RData", into)
mget(c("a", "b"), into)
attempt(save(absent, file = "ab.RData"))
attempt(readRDS("absent.rds"))
attempt(readRDS("ab.RData"))
attempt(unserialize(head(serialize(letters, NULL), -5)))
writeBin(head(serialize(letters, NULL), -5), "short.rds")
attempt(readRDS("short.rds"))
tryCatch(suppressWarnings(load("copy.rds")), error = conditionMessage)
attempt(saveRDS(1, "no/such/folder.rds"))
