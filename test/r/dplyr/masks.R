# What a verb's code can see, what it leaves behind, and the order in which it runs.
suppressMessages(library(dplyr))
options(warn = -1)
show <- function(x) {
  cat("groups:", group_vars(x), "\n")
  print(as.data.frame(x))
}
fails <- function(code) inherits(try(code, silent = TRUE), "try-error")
plots <- tibble(site = c("n", "n", "s"), oak = 1:3, ash = c(10, 20, 30), wanted = "ash")
sites <- group_by(plots, site)

wanted <- "oak"
show(mutate(plots, across(all_of(wanted), ~ -.x, .names = "{wanted}_{.col}")))
show(filter(plots, if_all(any_of(wanted), ~ .x > 2)))
show(mutate(rowwise(plots), total = sum(c_across(all_of(wanted)))))

seen <- 100
show(mutate(sites, count = (seen <- seen + 1), last = seen))
show(summarise(sites, mean = (centre <- mean(ash)), centre))
show(mutate(plots, twice = (oak <- oak * 2L), same = oak))
show(filter(sites, (top <- max(oak)) > 0, oak == top))
show(group_by(plots, half = (cut <- 15) < ash, cut))
tibble(a = (unit <- 3) + 1, b = unit)
seen
fails(summarise(sites, later = list(function() oak))$later[[1]]())

set.seed(4)
show(summarise(sites, across(oak:ash, list(a = ~ sample(99, 1), b = function(x) sample(99, 1)))))
show(summarise(sites, across(oak:ash, function(x, f, c) sample(f, c), f = 99, c = 1)))
show(mutate_at(plots, "oak", function(x, v) x + v, v = 5))

show(summarise(sites, n = n(), tibble(.rows = 4)))
show(summarise(sites, none = integer()))
fails(summarise(sites, some = if (site[1] == "n") 1))

# Older arguments, which must not become columns.
show(group_by(sites, oak, add = TRUE))
show(count(plots, .dots = list("site", big = ~ ash > 15)))
show(arrange_(sites, "desc(oak)", .by_group = TRUE))
show(summarise_at(plots, .cols = "ash", .funs = funs(round(mean(.) + 3), .args = list(digits = -1))))
names(group_split(sites, keep = FALSE)[[1]])
unlist(group_map(sites, ~ ncol(.x), keep = TRUE))
fails(transmute(plots, oak, .before = 1))
tidyselect::vars_select(names(plots), oak:ash, .include = "wanted", .exclude = "ash")
class(tibble::new_tibble(list(a = 1), nrow = 1, subclass = "plot"))

# Zones, units and levels when vectors are joined.
noon <- function(zone) as.POSIXct("2021-03-01 12:00", tz = zone)
stacked <- function(a, b) bind_rows(tibble(x = a), tibble(x = b))$x
stacked(noon(""), noon("America/Lima"))
stacked(as.Date("2021-03-01"), noon("Asia/Seoul"))
purrr::list_c(list(noon("Asia/Seoul"), noon("America/Lima")))
if_else(c(TRUE, FALSE), noon(""), noon("Asia/Seoul"))
rows_append(tibble(x = noon("")), tibble(x = noon("Asia/Seoul")))$x
case_when(c(TRUE, FALSE) ~ as.difftime(1, units = "hours"), TRUE ~ as.difftime(1, units = "days"))
class(stacked(structure(1, class = "grams"), structure(2, class = "grams")))
fails(stacked(ordered("low"), ordered("high")))

# A column is used if the code reads it, whatever the code mentions.
kept <- function(...) names(mutate(sites, ..., .keep = "used"))
kept(x = if (TRUE) get("oak") else ash)
kept(x = list(ash = 1)$ash, y = .data$wanted)
kept(across(.fns = is.na, .cols = ash, .names = "x"))

group_size(filter(group_by(plots, site, .drop = FALSE), oak > 2))
