# Operators under names that read well as a stage.

extract <- `[`

extract2 <- `[[`

inset <- `[<-`

inset2 <- `[[<-`

use_series <- `$`

add <- `+`

subtract <- `-`

multiply_by <- `*`

multiply_by_matrix <- `%*%`

raise_to_power <- `^`

divide_by <- `/`

divide_by_int <- `%/%`

mod <- `%%`

is_in <- `%in%`

and <- `&`

or <- `|`

not <- `!`

`n'est pas` <- `!`

equals <- `==`

is_greater_than <- `>`

is_weakly_greater_than <- `>=`

is_less_than <- `<`

is_weakly_less_than <- `<=`

set_attr <- `attr<-`

set_attributes <- `attributes<-`

set_class <- `class<-`

set_colnames <- `colnames<-`

set_names <- `names<-`

set_rownames <- `rownames<-`
