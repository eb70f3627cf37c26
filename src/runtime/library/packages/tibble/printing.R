print.tbl <- function(x, width = NULL, ..., n = NULL, max_extra_cols = NULL,
                      max_footer_lines = NULL) {
  writeLines(format(
    x, width = width, ..., n = n, max_extra_cols = max_extra_cols,
    max_footer_lines = max_footer_lines
  ))
  invisible(x)
}

.printOption <- function(name, default) {
  getOption(paste0("pillar.", name)) %||% getOption(paste0("tibble.", name)) %||%
    getOption(paste0("dplyr.", name)) %||% default
}

tbl_sum <- function(x) UseMethod("tbl_sum")

tbl_sum.default <- function(x) c("A tibble" = .dimensions(x))

format.tbl <- function(x, width = NULL, ..., n = NULL, max_extra_cols = NULL,
                       max_footer_lines = NULL) {
  width <- width %||% .printOption("width", getOption("width"))
  size <- nrow(x)
  if (is.null(n) || n < 0) {
    n <- if (size > .printOption("print_max", 20L)) .printOption("print_min", 10L) else size
  }
  shown <- min(n, size)
  body <- .tableBody(.sliceFrame(x, seq_len(shown)), width, has_rownames(x))
  summary <- tbl_sum(x)
  footer <- .footer(
    size - shown, .columns(x)[seq_along(x) > body$count], body$shortened,
    max_extra_cols %||% .printOption("max_extra_cols", 100L)
  )
  lineWidth <- min(width, getOption("width"))
  labels <- paste0(names(summary), ":")
  header <- paste(ifelse(nzchar(summary), .pad(labels), labels), summary)
  c(
    unlist(lapply(header, .commentLines, lineWidth, Inf)),
    body$lines,
    .commentLines(footer, lineWidth, max_footer_lines %||% .printOption("max_footer_lines", 7L))
  )
}

.tick <- function(labels) {
  isOdd <- is.na(labels) | make.names(labels) != labels
  replace(labels, isOdd, encodeString(labels[isOdd], quote = "`"))
}

# A matrix or a data frame in a column is shown as several pillars.
.pillars <- function(column, title) {
  if (length(dim(column)) == 2L && ncol(column) > 0L) {
    parts <- lapply(seq_len(ncol(column)), function(index) column[, index, drop = TRUE])
    titles <- if (is.data.frame(column)) {
      paste0("$", .tick(names(column)))
    } else {
      sprintf("[,%s]", if (is.null(colnames(column))) seq_along(parts) else dQuote(colnames(column), FALSE))
    }
    titles[[1L]] <- paste0(title, titles[[1L]])
    return(unlist(Map(.pillars, parts, titles), recursive = FALSE))
  }
  cells <- .cellsOf(column)
  type <- sprintf("<%s>", .columnType(column))
  leastTitle <- min(.width(title), getOption("pillar.min_title_chars", 5L) + 2L)
  list(list(
    title = title, type = type, cells = cells,
    most = max(.width(c(title, type)), cells$width),
    least = max(leastTitle, min(.width(type), 5L), cells$least)
  ))
}

# As many columns as fit at their narrowest. Room to spare goes to them from left to right.
.tableBody <- function(x, width, isStarred) {
  if (nrow(x) == 0L || length(x) == 0L) return(list(count = 0L))
  margin <- .pad(c("", if (isStarred) "*" else "", seq_len(nrow(x))), right = TRUE)
  room <- min(width, getOption("width")) - .width(margin[[1L]])
  tierCount <- ceiling(width / getOption("width"))
  candidates <- seq_len(min(length(x), tierCount * room %/% 2L))
  nested <- Map(.pillars, .subset(x, candidates), .tick(names(x)[candidates]))
  pillars <- unlist(unname(nested), recursive = FALSE)
  most <- pmin(vapply(pillars, `[[`, 0, "most"), room - 1L)
  least <- pmin(vapply(pillars, `[[`, 0, "least"), most)
  tiers <- .tiers(most, room)
  if (max(tiers) > tierCount) tiers <- .tiers(least, room)
  lines <- shortened <- character()
  for (tier in seq_len(min(max(tiers), tierCount))) {
    block <- margin
    spare <- room - sum(least[tiers == tier] + 1L)
    for (index in which(tiers == tier)) {
      pillar <- pillars[[index]]
      given <- .usedWidth(pillar, min(most[[index]], least[[index]] + spare))
      spare <- spare - (given - least[[index]])
      if (.width(pillar$title) > given) shortened <- c(shortened, pillar$title)
      block <- paste(block, .pillarLines(pillar, given, .superscript(length(shortened))))
    }
    lines <- c(lines, block)
  }
  count <- sum(cumsum(lengths(nested)) <= sum(tiers <= tierCount))
  list(lines = lines, count = count, shortened = shortened)
}

# A pillar that has to fall back on its short text may need less than it is offered.
.usedWidth <- function(pillar, offer) {
  if (pillar$cells$width <= offer) return(offer)
  min(offer, max(.width(c(pillar$title, pillar$type, pillar$cells$short))))
}

.tiers <- function(widths, room) {
  tiers <- integer(length(widths))
  tier <- 1L
  used <- 0L
  for (index in seq_along(widths)) {
    used <- used + widths[[index]] + 1L
    if (used > room) {
      tier <- tier + 1L
      used <- widths[[index]] + 1L
    }
    tiers[[index]] <- tier
  }
  tiers
}

.superscript <- function(number) ifelse(number > 9L, "˟", chartr("123456789", "¹²³⁴⁵⁶⁷⁸⁹", number))

.pillarLines <- function(pillar, width, mark) {
  cells <- pillar$cells
  title <- pillar$title
  if (.width(title) > width) title <- paste0(.truncate(title, width - 1L), mark)
  text <- if (cells$width > width) cells$short else cells$text
  type <- pillar$type
  if (.width(type) > width) type <- paste0(strtrim(type, width - 1L), ">")
  .pad(c(title, type, .truncate(text, width)), width, cells$right)
}

# The words of the footer. A line breaks only between them.
.footer <- function(rowCount, columns, shortened, limit) {
  listed <- function(items) paste0(items, c(rep(",", length(items) - 1L), ""))
  counted <- function(count, ...) c(.bigNumber(count), ...)
  clauses <- list()
  if (rowCount > 0L) clauses$rows <- counted(rowCount, "more", ngettext(rowCount, "row", "rows"))
  if (length(columns) > 0L) {
    named <- columns[seq_len(min(length(columns), limit))]
    items <- sprintf("%s <%s>", .tick(names(named)), vapply(named, .columnType, ""))
    noun <- ngettext(length(columns), "variable:", "variables:")
    clauses$columns <- c(
      counted(length(columns), if (!is.null(shortened)) "more", noun),
      listed(c(items, if (length(columns) > limit) "…"))
    )
  }
  if (length(shortened) > 0L) {
    notes <- paste0(.superscript(seq_along(shortened)), "\u200b", shortened)
    noun <- ngettext(length(shortened), "name", "names")
    clauses$names <- c("abbreviated", "variable", noun, listed(notes))
  }
  if (length(clauses) == 0L) return(character())
  for (index in seq_len(length(clauses) - 1L)) {
    last <- length(clauses[[index]])
    clauses[[index]][[last]] <- paste0(clauses[[index]][[last]], ",")
    if (index == length(clauses) - 1L) clauses[[index]][[last + 1L]] <- "and"
  }
  c("…", "with", unlist(clauses, use.names = FALSE))
}

.columnType <- function(column) {
  extents <- dim(column)[-1L]
  if (is.null(extents)) return(type_sum(column))
  shape <- if (length(extents) == 0L) "1d" else paste0(",", extents, collapse = "")
  sprintf("%s[%s]", type_sum(column), shape)
}

.commentLines <- function(words, width, limit) {
  if (length(words) == 0L) return(character())
  if (length(words) == 1L && .width(words) + 2L >= width) words <- strsplit(words, " +")[[1L]]
  lines <- paste("#", words[[1L]])
  for (word in words[-1L]) {
    last <- length(lines)
    if (.width(lines[[last]]) + 1L + .width(word) < width) {
      lines[[last]] <- paste(lines[[last]], word)
    } else if (last < limit) {
      lines[[last + 1L]] <- paste("#  ", word)
    } else {
      lines[[last]] <- .truncate(paste(lines[[last]], "…"), width)
      break
    }
  }
  lines
}
