.isReference <- function(object) is(object, "envRefClass")
