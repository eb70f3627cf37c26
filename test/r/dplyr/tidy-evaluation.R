source(file.path(Sys.getenv("FIXTURES"), "helpers", "dplyr.R"))

chosen <- function(...) cat(names(select(iris, ...)), "\n")
chosen(Species, everything())
chosen(-(1:2))
chosen(!starts_with("Sepal") & where(is.numeric))
chosen(ends_with("width") | contains("spec"))
chosen(kind = Species, Sepal.Width:Petal.Length, -Petal.Length)
chosen(size = matches("Length$"))
chosen(all_of(c(a = "Species")), any_of(c("absent", "Sepal.Width")))
chosen(c("Species", "Petal.Width"), 1)
chosen()
names(rename(sales, store = shop, n = 3))
names(rename_with(sales, ~ paste0(.x, "_x"), where(is.numeric)))
names(relocate(sales, price, .after = shop))

mean_by <- function(data, by, var) {
  data %>% group_by({{ by }}) %>% summarise("mean_{{ var }}" := mean({{ var }}, na.rm = TRUE))
}
mean_by(sales, item, units)
count_by <- function(data, ...) data %>% group_by(...) %>% summarise(n = n(), .groups = "drop")
count_by(sales, item, dear = price > 2)
column <- "price"
price <- 2
sales %>% filter(.data[[column]] > .env$price) %>% mutate(!!paste0(column, "2") := !!sym(column) * 2)
sales %>% group_by(.data[[column]]) %>% summarise(!!!list(n = quo(n()), one = 1))
sales %>% group_by(across(all_of(column))) %>% group_vars()
sales %>% arrange(!!!syms(c("item", "price"))) %>% pull(!!column)
sales %>% filter(!!rlang::parse_expr("units > 4")) %>% select(.data$shop)
sales %>% filter(eval(parse(text = "units > 4"))) %>% mutate(p = get(column))
(function(data, cols) summarise(data, across({{ cols }}, ~ paste(cur_column(), length(.x)))))(sales, 1:2)
sales %>% mutate(scaled = sapply(price, function(p) p / max(price))) %>% pull()
sales |> mutate(rows = nrow(cur_data())) |> slice(1)

tagged <- structure(data.frame(a = 1:2), class = c("tagged", "data.frame"), note = "kept")
left_join.tagged <- function(x, y, ...) { cat("method\n"); NextMethod() }
slice_head.tagged <- function(.data, ...) { cat("method\n"); NextMethod() }
class(left_join(tagged, data.frame(a = 1L), by = "a"))
attr(slice_head(tagged, n = 1), "note")

label <- function(v) deparse(substitute(v))
sales %>% summarise(across(1, label), across(2, ~ label(.x)))
sales %>% summarise(across(price, ~ sum(purrr::map_dbl(.x, ~ .x * 2)) + (.x %>% max(., 0))))
(function(data, by) count(data, {{ by }}))(sales)
tidyselect::eval_select(quote(c(k = units, tidyselect::starts_with("p"))), sales)
tidyselect::vars_select(names(sales), -shop)
sales %>% filter_("units > 2") %>% group_by_(~item) %>% summarise_(.dots = list(top = quote(max(price))))
