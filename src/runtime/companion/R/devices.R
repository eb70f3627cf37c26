# Graphics devices. rscope keeps the session's one list of them, with these among its own.

prepareDevices <- function() {
  options(device = openDefaultDevice)
  # Unlike drawing, these do not open a device by themselves.
  for (name in c("dev.control", "dev.copy2eps", "dev.copy2pdf", "dev.print", "recordPlot")) {
    prependToDevices(name, as.call(list(takeOverDevice)))
  }
}

prependToDevices <- function(name, code) {
  devices <- asNamespace("grDevices")
  prependTo(devices, name, code)
  if ("package:grDevices" %in% search()) replaceFunction(as.environment("package:grDevices"), name, devices[[name]])
}

deviceState <- function() {
  list(names = as.character(.Devices), current = if (.Device == "null device") 1L else grDevices::dev.cur())
}

askForDevice <- function() if (!link$isCutOff) ask(list(op = "device"))

# The `device` option. Like rscope's, it writes no file.
openDefaultDevice <- function(...) {
  inherited <- askForDevice()
  if (!is.null(inherited)) return(reopenDevice(inherited))
  grDevices::pdf(NULL, ...)
  openPad(isInherited = FALSE)
}

takeOverDevice <- function() {
  inherited <- askForDevice()
  if (!is.null(inherited)) reopenDevice(inherited)
}

# Drawing goes on from where rscope's device had got to.
reopenDevice <- function(inherited) {
  size <- inherited$size
  if (is.null(inherited$file)) {
    grDevices::pdf(NULL, size[[1L]], size[[2L]])
  } else {
    grDevices::svg(inherited$file, size[[1L]], size[[2L]])
  }
  if (!inherited$isShown || !is.null(inherited$file)) return(resumeDrawing(inherited))
  openPad(isInherited = !is.null(inherited$plot), resumeDrawing(inherited))
}

resumeDrawing <- function(inherited) {
  graphics::par(inherited$settings)
  if (is.null(inherited$plot)) return()
  # The page has its background, and in the editor this one lies over it.
  background <- graphics::par(bg = "transparent")
  graphics::plot.new()
  graphics::par(background)
  graphics::par(inherited$plot)
}

selectDevice <- function(number) grDevices::dev.set(number)

closeDevice <- function(number) grDevices::dev.off(number)

copyDevice <- function(from) {
  to <- grDevices::dev.cur()
  grDevices::dev.set(from)
  grDevices::dev.copy(which = to)
}
