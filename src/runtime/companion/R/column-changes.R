# Following what compiled code changes in a column that is on loan.

# So many looks at a column cost about as much as handing it over again. It gets more each time that was in vain.
MOST_LOOKS <- 10L
# A debugger records each patch.
MOST_PATCHED <- 2000L

checkColumn <- function(entry) {
  x <- entry$value
  before <- entry$snapshot
  isSameLength <- trueLength(x) == before$length
  change <- if (isSameLength) elementChange(entry) else list(source = sourceOf(entry))
  isStillBare <- isSameLength && is.null(before$attributes) && is.null(attributes(x))
  if (!isStillBare && !isSameBits(outline <- outlineOf(entry, "strict"), before)) change$outline <- outline
  if (is.null(change)) return()
  bytes <- post(c(list(op = "columnChange", id = entry$id), change))
  if (!is.null(change$outline)) noteOutline(entry, outline, bytes)
}

# Elements that rscope has not been given need no looking at.
elementChange <- function(entry) {
  if (is.null(entry$copy) && is.null(entry$file)) return()
  x <- entry$value
  entry$looks <- entry$looks + 1L
  mostLooks <- entry$mostLooks %or% MOST_LOOKS
  if (!columns$isEager && entry$looks > mostLooks && is.atomic(x) && trueLength(x) >= FILED_LENGTH) {
    entry$mostLooks <- 4 * mostLooks
    return(list(source = sourceOf(entry)))
  }
  if (is.null(entry$copy)) entry$copy <- withAttributesOf(readColumn(entry), x)
  if (isSameBits(x, entry$copy)) return()
  patch <- if (is.atomic(x)) patchCopy(entry)
  if (is.null(patch)) list(source = sourceOf(entry)) else if (length(patch$places) > 0L) list(patch = patch)
}

withAttributesOf <- function(elements, x) {
  attributes(elements) <- attributes(x)
  if (isS4(x)) asS4(elements) else elements
}

# Brings the copy up to date, and gives the elements that differed, if those are few.
patchCopy <- function(entry) {
  now <- bare(entry$value)
  copy <- entry$copy
  entry$copy <- NULL
  attributes(copy) <- NULL
  differs <- now != copy
  if (anyNA(differs)) differs <- differs | is.na(now) != is.na(copy)
  places <- which(differs)
  if (length(places) > min(MOST_PATCHED, length(now) / 4)) return()
  copy[places] <- now[places]
  # Comparing cannot tell NA from NaN, nor the two zeros apart.
  if (is.double(now) && !isSameBits(now, copy)) return()
  entry$copy <- withAttributesOf(copy, entry$value)
  list(places = places, values = now[places])
}
