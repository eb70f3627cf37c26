.libPaths(file.path(Sys.getenv("FIXTURES"), "packages", "installed"))
attempt <- function(code) tryCatch(code, error = function(e) cat(conditionMessage(e), "\n"))

# Exports, imports and registered methods work with nothing attached.
line <- queues::queue("Ann", "Bo", "Ann")
line[[2]]
tickets::describe(line)
tickets::describe(1)
queues::middle(line)
tickets::issued()
tickets:::state$count
identical(queues::ticket, tickets::ticket)
attempt(tickets::state)
attempt(assign("prefix", "", asNamespace("tickets")))
environment(queues::queue)
environmentName(parent.env(asNamespace("queues")))
sort(getNamespaceExports("queues"))
names(getNamespaceImports("queues"))
getNamespaceUsers("tickets")
packageName(environment(tickets::ticket))
getFromNamespace("prefix", "tickets")
assignInNamespace("prefix", "No. ", "tickets")
line[[1]]

# Descriptions, files and data.
packageVersion("tickets") >= "1.2"
packageDescription("queues")$Depends
packageDescription("queues", fields = "Title")
packageDate("tickets")
installed.packages(.libPaths()[1])[, c("Version", "Imports")]
basename(find.package(c("tickets", "stats")))
readLines(system.file("extdata", "terms.txt", package = "tickets"))
system.file("absent", package = "tickets")
tickets::fares
data(office, package = "queues")
c(counters, opening)
attempt(packageVersion("absent"))
attempt(loadNamespace("tickets", versionCheck = list(op = ">=", version = package_version("2.0"))))
str(parseNamespaceFile("queues", .libPaths()[1])[c("imports", "exports", "S3methods")])
