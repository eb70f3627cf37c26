# The map families, by what they iterate over and the type that they return.

map <- function(.x, .f, ..., .progress = FALSE) {
  .map("list", .x, .f, ..., .progress = .progress)
}

map_lgl <- function(.x, .f, ..., .progress = FALSE) {
  .map("logical", .x, .f, ..., .progress = .progress)
}

map_int <- function(.x, .f, ..., .progress = FALSE) {
  .map("integer", .x, .f, ..., .progress = .progress)
}

map_dbl <- function(.x, .f, ..., .progress = FALSE) {
  .map("double", .x, .f, ..., .progress = .progress)
}

map_chr <- function(.x, .f, ..., .progress = FALSE) {
  .map("character", .x, .f, ..., .progress = .progress)
}

map_vec <- function(.x, .f, ..., .ptype = NULL, .progress = FALSE) {
  .simplifyList(map(.x, .f, ..., .progress = .progress), TRUE, .ptype, "out")
}

map_dfr <- function(.x, .f, ..., .id = NULL) {
  dplyr::bind_rows(map(.x, .f, ...), .id = .id)
}

map_df <- map_dfr

map_dfc <- function(.x, .f, ...) {
  dplyr::bind_cols(map(.x, .f, ...))
}

walk <- function(.x, .f, ..., .progress = FALSE) {
  map(.x, .f, ..., .progress = .progress)
  invisible(.x)
}

map2 <- function(.x, .y, .f, ..., .progress = FALSE) {
  .map2("list", .x, .y, .f, ..., .progress = .progress)
}

map2_lgl <- function(.x, .y, .f, ..., .progress = FALSE) {
  .map2("logical", .x, .y, .f, ..., .progress = .progress)
}

map2_int <- function(.x, .y, .f, ..., .progress = FALSE) {
  .map2("integer", .x, .y, .f, ..., .progress = .progress)
}

map2_dbl <- function(.x, .y, .f, ..., .progress = FALSE) {
  .map2("double", .x, .y, .f, ..., .progress = .progress)
}

map2_chr <- function(.x, .y, .f, ..., .progress = FALSE) {
  .map2("character", .x, .y, .f, ..., .progress = .progress)
}

map2_vec <- function(.x, .y, .f, ..., .ptype = NULL, .progress = FALSE) {
  .simplifyList(map2(.x, .y, .f, ..., .progress = .progress), TRUE, .ptype, "out")
}

map2_dfr <- function(.x, .y, .f, ..., .id = NULL) {
  dplyr::bind_rows(map2(.x, .y, .f, ...), .id = .id)
}

map2_df <- map2_dfr

map2_dfc <- function(.x, .y, .f, ...) {
  dplyr::bind_cols(map2(.x, .y, .f, ...))
}

walk2 <- function(.x, .y, .f, ..., .progress = FALSE) {
  map2(.x, .y, .f, ..., .progress = .progress)
  invisible(.x)
}

pmap <- function(.l, .f, ..., .progress = FALSE) {
  .pmap("list", .l, .f, ..., .progress = .progress)
}

pmap_lgl <- function(.l, .f, ..., .progress = FALSE) {
  .pmap("logical", .l, .f, ..., .progress = .progress)
}

pmap_int <- function(.l, .f, ..., .progress = FALSE) {
  .pmap("integer", .l, .f, ..., .progress = .progress)
}

pmap_dbl <- function(.l, .f, ..., .progress = FALSE) {
  .pmap("double", .l, .f, ..., .progress = .progress)
}

pmap_chr <- function(.l, .f, ..., .progress = FALSE) {
  .pmap("character", .l, .f, ..., .progress = .progress)
}

pmap_vec <- function(.l, .f, ..., .ptype = NULL, .progress = FALSE) {
  .simplifyList(pmap(.l, .f, ..., .progress = .progress), TRUE, .ptype, "out")
}

pmap_dfr <- function(.l, .f, ..., .id = NULL) {
  dplyr::bind_rows(pmap(.l, .f, ...), .id = .id)
}

pmap_df <- pmap_dfr

pmap_dfc <- function(.l, .f, ...) {
  dplyr::bind_cols(pmap(.l, .f, ...))
}

pwalk <- function(.l, .f, ..., .progress = FALSE) {
  pmap(.l, .f, ..., .progress = .progress)
  invisible(.l)
}

imap <- function(.x, .f, ...) {
  map2(.x, .indices(.x), .f, ...)
}

imap_lgl <- function(.x, .f, ...) {
  map2_lgl(.x, .indices(.x), .f, ...)
}

imap_int <- function(.x, .f, ...) {
  map2_int(.x, .indices(.x), .f, ...)
}

imap_dbl <- function(.x, .f, ...) {
  map2_dbl(.x, .indices(.x), .f, ...)
}

imap_chr <- function(.x, .f, ...) {
  map2_chr(.x, .indices(.x), .f, ...)
}

imap_dfc <- function(.x, .f, ...) {
  map2_dfc(.x, .indices(.x), .f, ...)
}

imap_dfr <- function(.x, .f, ..., .id = NULL) {
  map2_dfr(.x, .indices(.x), .f, ..., .id = .id)
}

iwalk <- function(.x, .f, ...) {
  walk2(.x, .indices(.x), .f, ...)
}
