# Patterns on which a plain backtracking search takes for ever.
sentence <- "a small boat drifted slowly past the old harbour wall and then out towards the open sea!"
words <- "^([a-z]+ ?)+$"
both <- c("two words", sentence, NA)

grepl(words, both)
grep(words, both, invert = TRUE)
sub(words, "<\\1>", both)
gsub("([a-z]+ ?)+[.?]|sea", "_", sentence)
c(regexpr(words, both))
c(gregexpr("(\\w+\\s*)+[;:]|\\<o", sentence)[[1]])
regmatches(sentence, regexec("(([a-z]+ ?)+)[.?]|(s)(e+a)", sentence))
lengths(gregexec(words, both[1:2]))
strsplit(sentence, "([a-z]+ ?)+[.?]| and ")
grepl(toupper(words), both, ignore.case = TRUE)
grepl("^([а-я]+ ?)+$", paste0(strrep("лодка плывёт ", 0:1), strrep("лодка у берега ", 9), c("", "!")))
grepl("^(a|aa)+$", paste0(strrep("a", 90), c("", "!")))
grepl("^(a?){40}a{40}$", strrep("a", 39:40))
grepl("^(.*,){12}[xy]", strrep("1,", 80))
grepl("^(\\w+\\d+)*$", paste0(strrep("12", 50), c("", "-")))

folder <- tempfile()
dir.create(folder)
invisible(file.create(file.path(folder, c("plain name", paste0(substr(sentence, 1, 60), ".txt")))))
list.files(folder, words)

# The longest match wins, whichever branch gives it.
sub("(a|a+|ab)+[xy]?", "_", "aabab!")

# Work that grows as a power of the length.
long <- strrep("ab ", 40000)
grepl(".*a.*b.*[xy]", long)
nchar(sub(".*[xy]", "", long))
nchar(gsub("a.*?[xy]|b", "", substr(long, 1, 900)))
c(regexpr("[ab ]+[xy]", long))

# PCRE gives up, and R warns and finds nothing.
warned <- function(code) {
  withCallingHandlers(code, warning = function(w) {
    writeLines(conditionMessage(w))
    invokeRestart("muffleWarning")
  })
}
warned(grepl(words, both, perl = TRUE))
warned(grep(words, rev(both), perl = TRUE))
warned(gsub("^a|([a-z]+ ?)+$", "_", sentence, perl = TRUE))
warned(c(regexpr(words, both, perl = TRUE)))
warned(c(gregexpr("^a|([a-z]+ ?)+$", sentence, perl = TRUE)[[1]]))
warned(c(regexec(words, sentence, perl = TRUE)[[1]]))
warned(strsplit(both, words, perl = TRUE))
warned(grepl(paste0(words, "|sea"), sentence, perl = TRUE))
warned(grepl("^(?=.)(\\w+ ?)+\\1$", sentence, perl = TRUE))

# It does not give up on these.
warned(grepl(words, "a few words!", perl = TRUE))
warned(grepl("([a-z]+ ?)+@", sentence, perl = TRUE))
warned(grepl("^(?>[a-z]+ ?)+$", sentence, perl = TRUE))
warned(grepl(".*[xy]", long, perl = TRUE))
warned(sub("(?<=a )(?:(\\w+) ?)+\\K!", "?\\1", sentence, perl = TRUE))
warned(gsub("'(?:\\w+ ?)+'(*SKIP)(*F)|o", "0", "one 'or two' words too", perl = TRUE))

# A pattern can call itself to any depth.
nested <- paste0("f", strrep("(x", 300), strrep(")", 300), " g(y)")
attr(gregexpr("\\((?:[^()]++|(?R))*\\)", nested, perl = TRUE)[[1]], "match.length")
grepl("^((.)(?1)\\2|.?)$", c("racecar", "noon", "moon"), perl = TRUE)
