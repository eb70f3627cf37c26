x <- as.POSIXct(c("2024-03-10 01:30:00", "2024-11-03 12:00:00.25"), tz = "America/New_York")
x
x + 3600
as.numeric(x[1])
zones <- c("UTC", "Europe/London", "Europe/Paris", "Asia/Kolkata", "Asia/Tokyo", "Asia/Dubai",
           "Australia/Sydney", "America/Sao_Paulo", "Etc/GMT+5", "EST", "EST5EDT", "UTC+3")
summer <- as.POSIXct("2021-07-01 12:00", tz = "UTC")
for (zone in zones) cat(format(summer + c(0, 1.6e7), "%F %R %Z %z", tz = zone), "\n")
as.POSIXct("1950-07-01 12:00", tz = "America/Chicago")
as.POSIXct("2024-03-10 02:30", tz = "America/New_York")
format(x, "%I:%M:%OS3 %p")
format(x, digits = 3)
as.POSIXct("2024-01-01T10:00:00+0530", format = "%Y-%m-%dT%H:%M:%S%z", tz = "UTC")
strptime(c("1/2/2024 3:04 pm", "nonsense"), "%m/%d/%Y %I:%M %p", tz = "UTC")
strptime("2024-12-31 24:00:00", "%F %T", tz = "UTC")
as.POSIXct(86400, origin = "2000-01-01", tz = "UTC")
ISOdate(2024, 2, 29:30)
fields <- as.POSIXlt(x)
c(fields$year, fields$mon, fields$yday, fields$isdst)
length(fields)
fields[2]
fields$mday <- fields$mday + 30L
as.Date(fields)
c(fields[1], fields[1])
is.na(fields)
trunc(x, "hours")
round(x, "days")
round(x, "months")
seq(x[1], by = "day", length.out = 2)
seq(x[1], by = "DSTday", length.out = 2)
seq(x[1], x[2], by = "quarter")
range(x)
x > "2024-06-01"
as.Date(x[1] - 7200, tz = "America/New_York")
gap <- x[2] - x[1]
gap
difftime(x[2], x[1], units = "weeks")
format(round(gap, 1))
as.numeric(gap, units = "hours")
units(gap) <- "mins"
gap * 2
gap / 60
as.difftime(c("0:30:00", "2:00:00"))
c(as.difftime(1, units = "mins"), as.difftime(1, units = "hours"))
sum(as.difftime(1:3, units = "days")) + as.difftime(1, units = "hours")
-gap < gap
class(Sys.time())
Sys.Date() > "2020-01-01"
"Europe/Paris" %in% OlsonNames()
