# Simulates a walk-in clinic with triage and impatient patients, and compares staffing levels.
set.seed(101)

simulate_day <- function(doctors, minutes = 720, rate = 0.25) {
  events <- list(time = rexp(1, rate), type = "arrival")
  schedule <- function(time, type) {
    position <- findInterval(time, events$time)
    events$time <<- append(events$time, time, after = position)
    events$type <<- append(events$type, type, after = position)
  }
  waiting <- list()
  waits <- c()
  levels_seen <- c()
  busy <- 0
  walked_out <- 0

  while (length(events$time) > 0) {
    now <- events$time[1]
    type <- events$type[1]
    events <- lapply(events, `[`, -1)

    switch(type,
      arrival = {
        level <- sample(1:3, 1, prob = c(0.1, 0.3, 0.6))
        patience <- if (level == 1) Inf else runif(1, 30, 120)
        waiting[[length(waiting) + 1]] <- list(arrived = now, level = level, leaves = now + patience)
        upcoming <- now + rexp(1, rate)
        if (upcoming < minutes) schedule(upcoming, "arrival")
      },
      discharge = busy <- busy - 1
    )

    if (length(waiting) > 0) {
      gone <- sapply(waiting, function(patient) patient$leaves < now)
      walked_out <- walked_out + sum(gone)
      waiting <- waiting[!gone]
    }
    while (busy < doctors && length(waiting) > 0) {
      first <- which.min(sapply(waiting, `[[`, "level"))
      patient <- waiting[[first]]
      waiting[[first]] <- NULL
      waits <- c(waits, now - patient$arrived)
      levels_seen <- c(levels_seen, patient$level)
      busy <- busy + 1
      schedule(now + rgamma(1, shape = 3, scale = c(9, 6, 4)[patient$level]), "discharge")
    }
  }
  c(seen = length(waits), walked_out = walked_out, wait = mean(waits),
    urgent_wait = mean(waits[levels_seen == 1]), worst_tenth = unname(quantile(waits, 0.9)))
}

days <- 32
staffing <- 3:6
results <- t(sapply(staffing, function(doctors) rowMeans(replicate(days, simulate_day(doctors)))))
rownames(results) <- paste(staffing, "doctors")
print(round(results, 2))
cat("Fewest doctors for a mean wait under 10 minutes:", min(staffing[results[, "wait"] < 10]), "\n")
