# Graphics devices. rscope keeps the session's one list of them, with these among its own.

prepareDevices <- function() {
  options(device = openDefaultDevice)
  # Unlike drawing, these do not open a device by themselves.
  for (name in c("dev.control", "dev.copy2eps", "dev.copy2pdf", "dev.print", "recordPlot")) {
    prependTo(asNamespace("grDevices"), name, as.call(list(takeOverDevice)))
  }
}

deviceState <- function() {
  list(names = as.character(.Devices), current = if (.Device == "null device") 1L else grDevices::dev.cur())
}

askForDevice <- function() if (!link$isCutOff) ask(list(op = "device"))

# The `device` option. Like rscope's, it writes no file.
openDefaultDevice <- function(...) {
  inherited <- askForDevice()
  if (is.null(inherited)) grDevices::pdf(NULL, ...) else reopenDevice(inherited)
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
  graphics::par(inherited$settings)
  if (is.null(inherited$plot)) return()
  graphics::plot.new()
  graphics::par(inherited$plot)
}

selectDevice <- function(number) grDevices::dev.set(number)

closeDevice <- function(number) grDevices::dev.off(number)

copyDevice <- function(from) {
  to <- grDevices::dev.cur()
  grDevices::dev.set(from)
  grDevices::dev.copy(which = to)
}
