# Compares stderr too.
.libPaths(file.path(Sys.getenv("FIXTURES"), "packages", "installed"))
attempt <- function(code) tryCatch(code, error = function(e) cat(conditionMessage(e), "\n"))

# Dependencies, hooks and masking.
middle <- function() "mine"
capacity <- function() "no rival to a number"
setHook(packageEvent("queues", "attach"), function(name, path) cat("hook for", name, "\n"))
library(queues)
search()[1:4]
ls("package:queues")
print(require(queues))
rev(1:3)

# Detaching and unloading.
attempt(detach("package:tickets"))
detach(package:queues)
attempt(unloadNamespace("tickets"))
unloadNamespace("queues")
unloadNamespace("tickets")
isNamespaceLoaded("tickets")

suppressPackageStartupMessages(library("queues", exclude = "rev"))
exists("rev", "package:queues", inherits = FALSE)
detach("package:queues", unload = TRUE)
library(queues, include.only = "queue")
ls("package:queues")

# Packages that are absent or broken.
class(tryCatch(library(absent), error = identity))
tryCatch(absent::thing, error = identity)
print(require(absent, quietly = TRUE))
print(requireNamespace("absent"))
attempt(library(faulty))
print(require(faulty))
isNamespaceLoaded("faulty")

# R's own packages.
library(stats)
library(tools)
file_ext("a.txt")
require(compiler)
cmpfun(function(x) x + 1)(2)
.packages()[1:2]
