file.copy(file.path(Sys.getenv("FIXTURES"), "packages", "source", c("tickets", "queues")), ".", recursive = TRUE)

# Private objects, imports and test helpers are in reach, and functions keep their source.
pkgload::load_all("tickets/R")
ticketText(ticket(someone()))
issued
environment(issued)
readLines(system.file("extdata", "terms.txt", package = "tickets"))
packageVersion("tickets")

# Loading again takes up an edit, and starts afresh.
cat('describe.default <- function(x) "edited"\n', file = "tickets/R/ticket.R", append = TRUE)
pkgload::load_all("tickets", export_all = FALSE)
c(tickets::describe(1), issued(), exists("ticketText"))

pkgload::load_all("queues")
tickets::describe(queue("Ann", "Bo"))
capacity
pkgload::unload("queues")
isNamespaceLoaded("queues")
