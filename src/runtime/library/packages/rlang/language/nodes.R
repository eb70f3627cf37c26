# Calls and pairlists seen as chains of nodes.

node_car <- function(x) x[[1L]]

node_cdr <- function(x) as.pairlist(as.list(x)[-1L])

node_caar <- function(x) node_car(node_car(x))

node_cadr <- function(x) node_car(node_cdr(x))

node_cdar <- function(x) node_cdr(node_car(x))

node_cddr <- function(x) node_cdr(node_cdr(x))

node_tag <- function(x) {
  name <- names2(x)[[1L]]
  if (nzchar(name)) as.name(name) else NULL
}

new_node <- function(car, cdr = NULL) as.pairlist(c(list(car), cdr))
