# Which columns a verb's code has read, for `.keep`. Each is bound to a promise, which reading it forces.

.refillLazily <- function(mask) {
  mask$used <- .usedColumns(mask)
  values <- .groupColumns(mask)
  columns <- parent.env(.refillMask(mask$scope, values))
  Map(function(label, value) delayedAssign(label, value, assign.env = columns), names(values), values)
  mask$scope
}

.usedColumns <- function(mask) {
  if (!mask$tracksUse) return(NULL)
  base::union(mask$used, names(which(!env_binding_are_lazy(parent.env(mask$scope)))))
}

# The current group's part of some columns, for a function that does not read them as variables.
.readColumns <- function(mask, labels = names(mask$chunks)) {
  if (mask$tracksUse) mask$used <- base::union(mask$used, labels)
  .chunksAt(mask$chunks[labels], mask$group)
}
