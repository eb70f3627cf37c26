# A class or a generic of a package is the companion's, and so is any call that needs its definition. In turn the
# companion is given the script's own definitions.

.declineForeign <- function(...) {
  if (!.isCompanionRunning()) return()
  for (Class in list(...)) if (.isForeignClass(Class)) .unsupported("a class of a package")
}

.declineForeignGeneric <- function(fn) if (isS4(fn) && .isForeign(fn)) .unsupported("a generic of a package")

# Packages call any other generic by themselves, so the companion needs its methods.
.isUsersGeneric <- function(name) {
  !.dispatchesInternally(name) && !name %in% c("show", "initialize", "coerce", "cbind2", "rbind2")
}

.formalDefinitions <- function() {
  classes <- sapply(.storedClasses(), .classForCompanion, simplify = FALSE)
  methods <- list()
  add <- function(generic, signature, fn) {
    key <- paste(c(generic, signature), collapse = "#")
    methods[[key]] <<- list(generic = generic, signature = signature, fn = fn)
  }
  for (generic in Filter(Negate(.isUsersGeneric), .genericsWithMethods())) {
    for (method in .methodsOf(generic)) add(generic, method$signature, method$fn)
  }
  # The fields and methods of a Reference Class object stay here.
  for (name in Filter(function(name) !is.null(.referenceOf(name)), names(classes))) {
    add("$", name, .memberOf)
    add("show", name, .showHere)
  }
  list(classes = classes, methods = methods)
}

.memberOf <- function(x, name) eval(call("$", quote(x), name))

.showHere <- function(object) show(object)

.classForCompanion <- function(name) {
  description <- .storedClass(name)
  slots <- description$slots[!names(description$slots) %in% c(".Data", ".xData", ".S3Class")]
  parents <- Filter(Negate(isClassUnion), .parentsOf(name))
  list(
    name = name, package = description$package, virtual = description$virtual, members = description$members,
    isOld = identical(names(description$slots), ".S3Class"), validity = description$validity, slots = slots,
    parents = replace(parents, parents == "envRefClass", "environment"),
    prototype = sapply(names(slots), function(each) slot(description$prototype, each), simplify = FALSE)
  )
}
