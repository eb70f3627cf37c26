# What is drawn on the default device, for the editor. The device is the same pdf() with or without one, but it
# keeps a display list. That is emptied after each call, and sent as a sketch, which painting.R can draw again.
# state/plots.ts is the other end.

sketching <- list2env(list(isOn = FALSE, pads = list(), count = 0))

# The graphics package records these too.
UNSEEN_OPERATIONS <- c("C_par", "C_layout", "C_strWidth", "C_strHeight")

# As they are before they are given a preamble.
plainControl <- grDevices::dev.control
isRecording <- grDevices:::dev.displaylist

prepareSketching <- function() {
  sketching$isOn <- TRUE
  sketching$session <- basename(tempfile(""))
  # The script must find the list as it has set it: off and empty, unless it has said otherwise.
  replaceFunction(asNamespace("grDevices"), "dev.displaylist", function() currentPad()$isScripts %or% isRecording())
  for (name in c("dev.copy", "recordPlot")) prependToDevices(name, as.call(list(postSketches)))
  prependToDevices("dev.control", bquote({ .(postSketches)(); on.exit(.(noteControl)()) }))
  prependToDevices("dev.off", as.call(list(dropPad, quote(which))))
  prependToDevices("replayPlot", as.call(list(turnPage)))
  setHook("before.grid.newpage", turnPage)
  setHook("before.plot.new", function() if (!is.null(padInUse()) && graphics::par("page")) turnPage())
}

currentPad <- function() sketching$pads[[as.character(grDevices::dev.cur())]]

# For code that is about to draw, and so would take over rscope's device in a moment.
padInUse <- function() {
  if (grDevices::dev.cur() == 1L) takeOverDevice()
  currentPad()
}

# Begins to follow the current device. `setUp` draws what only brings it to where rscope's device was.
openPad <- function(isInherited, setUp = NULL) {
  if (!sketching$isOn) return(setUp)
  plainControl("enable")
  pointsize <- graphics::par("ps")
  force(setUp)
  pad <- list2env(list(
    number = as.integer(grDevices::dev.cur()), size = round(grDevices::dev.size(), 6L), pointsize = pointsize,
    page = if (isInherited) "inherited" else "new", isScripts = FALSE, sent = 0L, wasCurrent = TRUE
  ))
  sketching$pads[[as.character(pad$number)]] <- pad
  postSketch(pad, isSetUp = TRUE)
}

dropPad <- function(number) {
  force(number)
  postSketches()
  sketching$pads[as.character(number)] <- NULL
}

turnPage <- function() {
  pad <- padInUse()
  postSketches()
  if (!is.null(pad)) list2env(list(page = "new", sent = 0L), pad)
}

noteControl <- function() {
  pad <- currentPad()
  if (is.null(pad)) return()
  list2env(list(isScripts = isRecording(), sent = 0L), pad)
  plainControl("enable")
}

postSketches <- function() {
  if (length(sketching$pads) == 0L || link$isCutOff) return()
  current <- grDevices::dev.cur()
  for (pad in sketching$pads) {
    if (pad$number == current) {
      postSketch(pad)
    } else if (pad$wasCurrent) {
      grDevices::dev.set(pad$number)
      postSketch(pad)
      grDevices::dev.set(current)
    }
    pad$wasCurrent <- pad$number == current
  }
}

postSketch <- function(pad, isSetUp = FALSE) {
  # This is recordPlot() without its cost.
  snapshot <- .External2(grDevices:::C_getSnapshot)
  count <- length(snapshot[[1L]])
  if (count <= pad$sent) return()
  operations <- as.list(snapshot[[1L]])[(pad$sent + 1L):count]
  if (pad$isScripts) pad$sent <- count else plainControl("enable")
  # grid draws by recording code, where the graphics package records compiled routines.
  isOfGrid <- vapply(operations, function(operation) is.language(operation[[2L]][[1L]]), NA)
  sketch <- list(operations = operations, packages = if (any(isOfGrid)) extendersOfGrid())
  if (pad$page != "same") sketch$paper <- describePaper(pad, snapshot)
  post(list(
    op = "sketch", id = paste(sketching$session, sketching$count <- sketching$count + 1),
    device = pad$number, page = pad$page, size = pad$size,
    isDrawn = !isSetUp && (any(isOfGrid) || any(vapply(operations, isBaseDrawing, NA))),
    bytes = memCompress(plainSerialize(sketch, NULL, xdr = FALSE, refhook = leaveOutOfSketch))
  ))
  pad$page <- "same"
}

# What a page starts from. grid's own copy of the drawing is large, and not needed.
describePaper <- function(pad, snapshot) {
  isOfBase <- function(state) identical(attr(state, "pkgName"), "graphics")
  list(
    size = pad$size, pointsize = pad$pointsize, libraries = .libPaths(),
    states = Filter(isOfBase, snapshot[-1L]), engineVersion = attr(snapshot, "engineVersion")
  )
}

isBaseDrawing <- function(operation) {
  routine <- operation[[2L]][[1L]]
  is.list(routine) && identical(routine$dll[["name"]], "graphics") && !routine$name %in% UNSEEN_OPERATIONS
}

# The packages with methods that grid may call as it draws.
extendersOfGrid <- function() {
  generics <- if (isNamespaceLoaded("grid")) getNamespaceExports("grid")
  hasMethods <- function(package) {
    hasRealNamespace(package) && any(getNamespaceInfo(package, "S3methods")[, 1L] %in% generics)
  }
  Filter(hasMethods, setdiff(loadedNamespaces(), "base"))
}

# The `refhook`. A function in a drawing must not take the user's variables along, or the companion's.
leaveOutOfSketch <- function(object) {
  if (isMirror(object) || identical(object, .AutoloadEnv$.rscope)) "elsewhere"
}
