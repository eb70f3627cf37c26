# What code inside a verb can ask about the current group.

.currentMask <- function() {
  .fromCallers(".dataMask") %||%
    abort("Must be used inside dplyr verbs.", call = sys.call(sys.parent()))
}

n <- function() {
  mask <- .currentMask()
  length(mask$rows[[mask$group]])
}

cur_group_id <- function() .currentMask()$group

cur_group_rows <- function() .currentMask()$rows[[cur_group_id()]]

cur_group <- function() .sliceFrame(.currentMask()$keys, cur_group_id())

cur_data_all <- function() {
  columns <- .readColumns(.currentMask())
  .newTibble(columns, n())
}

cur_data <- function() {
  data <- cur_data_all()
  data[base::setdiff(names(data), names(.currentMask()$keys))]
}
