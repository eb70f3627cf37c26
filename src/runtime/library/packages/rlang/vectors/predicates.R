# Tests of type and length. A bare value has no class, and a scalar has length 1.

.hasLength <- function(x, n) is.null(n) || length(x) == n

.isFiniteAsAsked <- function(x, finite) is.null(finite) || finite == all(is.finite(x))

is_null <- function(x) is.null(x)

is_atomic <- function(x, n = NULL) is.atomic(x) && !is.null(x) && .hasLength(x, n)

is_vector <- function(x, n = NULL) is_atomic(x, n) || is_list(x, n)

is_list <- function(x, n = NULL) typeof(x) == "list" && .hasLength(x, n)

is_logical <- function(x, n = NULL) typeof(x) == "logical" && .hasLength(x, n)

is_integer <- function(x, n = NULL) typeof(x) == "integer" && .hasLength(x, n)

is_character <- function(x, n = NULL) typeof(x) == "character" && .hasLength(x, n)

is_raw <- function(x, n = NULL) typeof(x) == "raw" && .hasLength(x, n)

is_double <- function(x, n = NULL, finite = NULL) {
  typeof(x) == "double" && .hasLength(x, n) && .isFiniteAsAsked(x, finite)
}

is_complex <- function(x, n = NULL, finite = NULL) {
  typeof(x) == "complex" && .hasLength(x, n) && .isFiniteAsAsked(x, finite)
}

is_integerish <- function(x, n = NULL, finite = NULL) {
  if (!typeof(x) %in% c("integer", "double") || !.hasLength(x, n)) return(FALSE)
  x <- unclass(x)
  .isFiniteAsAsked(x, finite) && all(x == trunc(x), na.rm = TRUE)
}

is_scalar_integerish <- function(x, finite = NULL) is_integerish(x, 1L, finite)

is_bare_integerish <- function(x, n = NULL, finite = NULL) !is.object(x) && is_integerish(x, n, finite)

is_bare_numeric <- function(x, n = NULL) is_bare_integer(x, n) || is_bare_double(x, n)

is_bare_atomic <- function(x, n = NULL) !is.object(x) && is_atomic(x, n)

is_bare_vector <- function(x, n = NULL) !is.object(x) && is_vector(x, n)

is_bare_list <- function(x, n = NULL) !is.object(x) && is_list(x, n)

is_bare_logical <- function(x, n = NULL) !is.object(x) && is_logical(x, n)

is_bare_integer <- function(x, n = NULL) !is.object(x) && is_integer(x, n)

is_bare_double <- function(x, n = NULL) !is.object(x) && is_double(x, n)

is_bare_complex <- function(x, n = NULL) !is.object(x) && is_complex(x, n)

is_bare_character <- function(x, n = NULL) !is.object(x) && is_character(x, n)

is_bare_raw <- function(x, n = NULL) !is.object(x) && is_raw(x, n)

is_scalar_atomic <- function(x) is_atomic(x, 1L)

is_scalar_vector <- function(x) is_vector(x, 1L)

is_scalar_list <- function(x) is_list(x, 1L)

is_scalar_logical <- function(x) is_logical(x, 1L)

is_scalar_integer <- function(x) is_integer(x, 1L)

is_scalar_double <- function(x) is_double(x, 1L)

is_scalar_complex <- function(x) is_complex(x, 1L)

is_scalar_character <- function(x) is_character(x, 1L)

is_scalar_raw <- function(x) is_raw(x, 1L)

is_bytes <- is_raw

is_bare_bytes <- is_bare_raw

is_scalar_bytes <- is_scalar_raw

is_string <- function(x, string = NULL) {
  is.character(x) && length(x) == 1L && !is.na(x) && (is.null(string) || x %in% string)
}

is_bare_string <- function(x, n = NULL) !is.object(x) && is_string(x) && .hasLength(x, n)

is_bool <- function(x) is_logical(x, 1L) && !is.na(x)

is_true <- function(x) identical(x, TRUE)

is_false <- function(x) identical(x, FALSE)

is_empty <- function(x) length(x) == 0L

has_length <- function(x, n = NULL) if (is.null(n)) length(x) > 0L else length(x) == n

is_pairlist <- function(x) typeof(x) == "pairlist"

is_node <- function(x) is_pairlist(x) || is.call(x)

is_node_list <- function(x) is.pairlist(x)

is_copyable <- function(x) {
  !typeof(x) %in% c("NULL", "symbol", "builtin", "special", "environment", "externalptr")
}

inherits_any <- function(x, class) inherits(x, class)

inherits_all <- function(x, class) {
  places <- inherits(x, class, which = TRUE)
  all(places > 0L) && !is.unsorted(places)
}

inherits_only <- function(x, class) identical(class(x), class)
