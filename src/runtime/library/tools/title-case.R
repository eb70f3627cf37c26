toTitleCase <- function(text) {
  if (!is.character(text)) stop("'text' must be a character vector")
  vapply(text, .titleCaseOne, "", USE.NAMES = FALSE)
}

# Put in lower case, unless they begin the title or a clause.
.minorWords <- c(
  "a", "an", "and", "are", "as", "at", "be", "but", "by", "en", "for", "if", "in", "is", "nor",
  "not", "of", "on", "or", "per", "so", "the", "to", "v", "v.", "via", "vs", "vs.", "from", "into",
  "than", "that", "with"
)

# Left as they were written.
.neutralWords <- c(
  "all", "above", "after", "along", "also", "among", "any", "both", "can", "few", "it", "less",
  "log", "many", "may", "more", "over", "some", "their", "then", "this", "under", "until", "using",
  "von", "when", "where", "which", "will", "without", "yet", "you", "your"
)

.titleCaseOne <- function(title) {
  if (is.na(title) || !nzchar(title)) {
    return(title)
  }
  tokens <- regmatches(title, gregexpr('[- /()"\n\t]|[^- /()"\n\t]+', title))[[1L]]
  before <- function(places) c(rep("", places), tokens)[seq_along(tokens)]
  opensClause <- seq_along(tokens) == 1L | before(1L) == '"' |
    (before(1L) == " " & grepl("[-:]$", before(2L)))
  isMinor <- tolower(tokens) %in% .minorWords & !opensClause
  isQuoted <- grepl("^'.*'$", tokens) | (before(1L) == '"' & c(tokens[-1L], "") == '"')
  isKept <- tokens %in% .neutralWords | isQuoted | grepl("[[:alpha:]].*[[:upper:]]", tokens)
  isMajor <- !isMinor & !isKept & nchar(tokens) > 1L
  tokens[isMinor] <- tolower(tokens[isMinor])
  tokens[isMajor] <- sub("^(['`]?.)", "\\U\\1", tokens[isMajor], perl = TRUE)
  paste(tokens, collapse = "")
}
