# Mirrors of rscope's environments. A variable is a cell: an active binding that fetches its value on demand, and
# reports what is assigned to it. Promises and `...` are plain bindings, as NSE needs them to be.

onMirror <- function(step) {
  parent <- if (step$needsShelf) newShelf(step$parent) else step$parent
  record <- adoptMirror(step$id, new.env(parent = parent))
  if (!step$isWatched) unwatchMirror(record$id)
  record$isStage <- step$isStage
}

# A pipe in a loop makes no end of environments, so each is watched only during the jobs that name it.
link$namedStages <- character()

mirrorNamed <- function(id) {
  record <- link$borrowed$byId[[id]]
  if (isTRUE(record$isStage)) link$namedStages[[length(link$namedStages) + 1L]] <- id
  record$env
}

watchStages <- function(loans) {
  for (id in link$namedStages) {
    record <- link$borrowed$byId[[id]]
    if (is.null(record) || isOnLoan(record)) next
    record$loans <- loans
    link$borrowed$watched[[id]] <- record
  }
  link$namedStages <- character()
}

adoptMirror <- function(id, env) {
  record <- list2env(list(id = id, env = env, cells = new.env(parent = emptyenv())), parent = emptyenv())
  noteContents(record)
  link$borrowed$watched[[id]] <- borrow(id, env, record)
}

unwatchMirror <- function(id) {
  if (!is.null(link$borrowed$watched[[id]])) .Internal(remove(id, link$borrowed$watched, FALSE))
}

# There is no end to the frames that have returned, and packages do not add to those.
retireFrame <- function(record) unwatchMirror(record$id)

# R has `*tmp*` there for the length of a nested assignment, and it is no variable.
namesIn <- function(env) {
  names <- .Internal(ls(env, TRUE, FALSE))
  names[names != "*tmp*"]
}

traitsOf <- function(env) {
  isLocked <- .Internal(environmentIsLocked(env))
  list(parent = .Internal(parent.env(env)), attributes = attributes(env), isLocked = isLocked)
}

noteContents <- function(record) {
  env <- record$env
  record$names <- namesIn(env)
  plain <- record$names[match(record$names, names(record$cells), 0L) == 0L]
  if (length(plain) > 0L) plain <- plain[!vapply(plain, bindingIsActive, NA, env)]
  record$plainNames <- plain
  record$plain <- rawBindings(env, plain)
  record$traits <- traitsOf(env)
}

# What has changed in rscope.
onDeclare <- function(step) {
  env <- step$env
  record <- link$borrowed$byId[[step$id]]
  for (name in step$removed) unbind(record, name)
  isOnlyCells <- length(step$removed) == 0L && is.null(step$parent) && is.null(step$attributes) && !step$isLocked
  for (binding in step$bindings) {
    wasCell <- !is.null(record$cells[[binding$name]])
    declareBinding(record, binding)
    isOnlyCells <- isOnlyCells && wasCell && !is.null(record$cells[[binding$name]])
  }
  if (!is.null(step$parent)) parent.env(env) <- step$parent
  if (!is.null(step$attributes)) attributes(env) <- step$attributes
  if (step$isLocked) lockEnvironment(env)
  # Compiled code that has called back goes on from R's own copy of the seed, which this brings up to date.
  if (step$hasSeed) .Internal(sample(0L, 0L, FALSE, NULL))
  if (!isOnlyCells) noteContents(record)
}

unbind <- function(record, name) {
  if (!is.null(record$cells[[name]])) .Internal(remove(name, record$cells, FALSE))
  if (exists(name, record$env, inherits = FALSE)) .Internal(remove(name, record$env, FALSE))
}

declareBinding <- function(record, binding) {
  env <- record$env
  name <- binding$name
  isBound <- exists(name, env, inherits = FALSE)
  # A package may have lifted a lock, as one that mocks does. That holds until rscope changes the lock itself.
  isLockAsBefore <- isBound && identical(record$cells[[name]]$isLocked, binding$isLocked)
  isLocked <- if (isLockAsBefore) bindingIsLocked(name, env) else binding$isLocked
  if (isBound) unlockBinding(name, env)
  if (!is.null(binding$argument) || !is.null(binding$dots)) {
    if (!is.null(record$cells[[name]])) unbind(record, name)
    bindArgument(env, name, binding)
  } else if (isBound && is.null(record$cells[[name]]) && environmentIsLocked(env)) {
    # A plain binding cannot be made active here.
    bindPromise(name, as.call(list(fetchVariable, record$id, name)), baseenv(), env)
  } else {
    cell <- record$cells[[name]] %or% addCell(record, name)
    cell$isLive <- isTRUE(binding$isLive)
    cell$isLocked <- binding$isLocked
    cell$known <- binding$known
    cell$shown <- binding$shown
    cell$answer <- NULL
  }
  if (isLocked) lockBinding(name, env)
}

addCell <- function(record, name) {
  unbind(record, name)
  access <- newCell(record$id, name)
  makeActiveBinding(name, access, record$env)
  record$cells[[name]] <- environment(access)
}

# A cell may be copied into another process, so it holds nothing of the companion. `known` is a list of the
# value. If that is an argument's, `shown` is a list of its code, and the cell gives a promise for substitute().
# That `answer` holds for the rest of the job that it was worked out in, so that a loop reads it cheaply.
newCell <- function(mirror, name) {
  force(mirror)
  force(name)
  known <- shown <- answer <- NULL
  answeredIn <- 0
  cell <- environment()
  function(value) {
    companion <- .AutoloadEnv$.rscope
    if (!missing(value)) {
      known <<- list(value)
      shown <<- answer <<- NULL
      return(if (!is.null(companion)) companion$writeCell(cell))
    }
    if (!is.null(companion)) {
      if (is.null(answer) || answeredIn != companion$link$jobNumber) companion$readCell(cell)
      if (!is.null(shown)) return(answer[[1L]])
    }
    # delayedAssign() assigns a promise, which a variable forces.
    value <- known[[1L]]
    value
  }
}
environment(newCell) <- baseenv()

isLiveCell <- function(cell) identical(link$borrowed$byId[[cell$mirror]]$cells[[cell$name]], cell)

fetchVariable <- function(mirror, name) ask(list(op = "fetch", mirror = mirror, name = name))

readCell <- function(cell) {
  if (is.null(cell$known) || cell$isLive && isLiveCell(cell)) {
    cell$known <- list(fetchVariable(cell$mirror, cell$name))
  }
  if (typeof(cell$known[[1L]]) != "closure") lend(getByAddress(kept$byAddress, cell$known[[1L]]))
  cell$answer <- if (is.null(cell$shown)) cell$known else forcedPromise(cell$shown[[1L]], cell$known[[1L]])
  cell$answeredIn <- if (cell$isLive) 0 else link$jobNumber
}

# An assignment in a loop is reported once, when rscope next has the turn.
link$written <- list()

writeCell <- function(cell) {
  if (isTRUE(cell$isWritten) || !isLiveCell(cell)) return()
  cell$isWritten <- TRUE
  link$written[[length(link$written) + 1L]] <- cell
}

postAssignment <- function(mirror, name, binding) {
  post(list(op = "assign", mirror = mirror, name = name, binding = binding))
}

postMirrorChanges <- function() {
  for (cell in link$written) {
    cell$isWritten <- FALSE
    postAssignment(cell$mirror, cell$name, describeArgument(cell$known))
  }
  link$written <- list()
  for (record in .Internal(env2list(link$borrowed$watched, FALSE, FALSE))) {
    env <- record$env
    isSame <- identical(namesIn(env), record$names) &&
      identical(rawBindings(env, record$plainNames), record$plain) &&
      identical(traitsOf(env), record$traits)
    if (!isSame) postChangesIn(record)
    if (!is.null(record$loans) && !record$loans$isOpen) unwatchMirror(record$id)
  }
}

postChangesIn <- function(record) {
  before <- as.list(record)
  for (name in setdiff(before$names, namesIn(record$env))) {
    unbind(record, name)
    post(list(op = "remove", mirror = record$id, name = name))
  }
  noteContents(record)
  older <- intersect(names(before$plain), names(record$plain))
  isChanged <- function(name) !identical(before$plain[name], record$plain[name])
  for (name in c(Filter(isChanged, older), setdiff(record$names, before$names))) {
    postAssignment(record$id, name, describeBinding(record$env, name))
  }
  if (!identical(record$traits, before$traits)) {
    post(c(list(op = "traits", mirror = record$id), record$traits))
  }
}
