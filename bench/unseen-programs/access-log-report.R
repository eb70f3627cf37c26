# Writes a web server's log, parses it with regular expressions and reports on visits and errors.
set.seed(404)
n <- 90000
hosts <- sprintf("10.%d.%d.%d", sample(0:3, 900, TRUE), sample(0:255, 900, TRUE), sample(1:254, 900, TRUE))
pages <- c("/", "/search", "/cart", "/help/Returns", paste0("/item/", 100:299), paste0("/img/p", 1:40, ".png"))
path <- sample(pages, n, replace = TRUE, prob = 1 / sqrt(seq_along(pages)))
searching <- path == "/search"
terms <- c("red+kettle", "Tea%20Pot", "mug", "steel+pan", "MUG", "oven%20glove")
path[searching] <- paste0("/search?q=", sample(terms, sum(searching), TRUE), "&page=", rpois(sum(searching), 1) + 1)
when <- as.POSIXct("2023-05-01", tz = "UTC") + sort(sample(3 * 86400, n, replace = TRUE))
lines <- sprintf('%s [%s] "%s %s HTTP/1.1" %d %d "%s"',
  sample(hosts, n, TRUE), format(when, "%d/%m/%Y:%H:%M:%S"), sample(c("GET", "POST"), n, TRUE, c(9, 1)), path,
  sample(c(200L, 304L, 404L, 500L), n, TRUE, c(85, 9, 5, 1)), as.integer(rlnorm(n, 8, 1)),
  sample(c("Firefox/112.0 (Linux)", "Safari/16.4 (iPhone)", "Chrome/113.0 (Windows)", "IndexBot/2.1"), n, TRUE))
damaged <- sample(n, n %/% 200)
lines[damaged] <- substr(lines[damaged], 1, 40)
file <- tempfile(fileext = ".log")
writeLines(lines, file)

text <- readLines(file)
unlink(file)
pattern <- '^([0-9.]+) \\[([^]]+)\\] "([A-Z]+) ([^ ]+) [^"]*" ([0-9]{3}) ([0-9]+) "(.*)"$'
fields <- regmatches(text, regexec(pattern, text))
valid <- lengths(fields) > 0
hits <- as.data.frame(do.call(rbind, fields[valid])[, -1])
names(hits) <- c("host", "time", "method", "url", "status", "bytes", "agent")
hits$time <- as.POSIXct(hits$time, format = "%d/%m/%Y:%H:%M:%S", tz = "UTC")
hits$bytes <- as.numeric(hits$bytes)
hits <- hits[!grepl("bot", hits$agent, ignore.case = TRUE), ]
hits$browser <- sub("/.*", "", hits$agent)
hits$route <- gsub("[0-9]+", "N", sub("\\?.*$", "", tolower(hits$url)))
cat(sum(!valid), "damaged lines,", nrow(hits), "requests from people\n")
print(table(hits$browser, hits$status))
print(round(sort(tapply(hits$bytes, hits$route, sum), decreasing = TRUE) / 2^20, 1))

parse_query <- function(url) {
  pairs <- strsplit(strsplit(sub("^[^?]*\\?", "", url), "&", fixed = TRUE)[[1]], "=", fixed = TRUE)
  values <- vapply(pairs, function(pair) URLdecode(chartr("+", " ", pair[2])), "")
  setNames(as.list(values), vapply(pairs, `[`, "", 1))
}
queries <- lapply(grep("?", hits$url, fixed = TRUE, value = TRUE), parse_query)
print(table(tolower(sapply(queries, `[[`, "q"))))

visit_lengths <- unlist(lapply(split(hits$time, hits$host), function(times) {
  rle(cumsum(c(TRUE, diff(as.numeric(times)) > 1800)))$lengths
}))
cat(length(visit_lengths), "visits, the longest of", max(visit_lengths), "requests\n")
