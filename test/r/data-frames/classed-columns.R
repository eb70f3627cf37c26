# The output is that of R 4.6. Before R 4.3, such a class needed a method for as.data.frame().
format.grade <- function(x, ...) LETTERS[unclass(x)]
marks <- data.frame(pupil = c("Ann", "Bo"), mark = structure(2:1, class = "grade"))
marks
class(marks$mark)
