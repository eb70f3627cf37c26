# Plays football seasons, keeping results, Elo ratings and league tables in data frames.
set.seed(808)
towns <- c("Ashby", "Brent", "Calder", "Dunmore", "Elgin", "Frome", "Goole", "Hythe",
           "Ilkley", "Jarrow", "Kendal", "Louth", "Marlow", "Neath")
clubs <- data.frame(club = towns, strength = rnorm(length(towns), 0, 0.25), elo = 1500, row.names = towns)

play_season <- function(clubs) {
  games <- expand.grid(home = clubs$club, away = clubs$club, stringsAsFactors = FALSE)
  games <- subset(games, home != away)
  games <- games[sample(nrow(games)), ]
  edge <- clubs[games$home, "strength"] - clubs[games$away, "strength"]
  games$home_goals <- rpois(nrow(games), exp(0.35 + edge))
  games$away_goals <- rpois(nrow(games), exp(0.1 - edge))
  games
}

update_ratings <- function(clubs, games) {
  for (i in seq_len(nrow(games))) {
    game <- games[i, ]
    expected <- 1 / (1 + 10^((clubs[game$away, "elo"] - clubs[game$home, "elo"] - 60) / 400))
    actual <- (sign(game$home_goals - game$away_goals) + 1) / 2
    clubs[game$home, "elo"] <- clubs[game$home, "elo"] + 20 * (actual - expected)
    clubs$elo[clubs$club == game$away] <- clubs[game$away, "elo"] - 20 * (actual - expected)
  }
  clubs
}

league_table <- function(games) {
  sides <- rbind(
    with(games, data.frame(club = home, scored = home_goals, conceded = away_goals)),
    with(games, data.frame(club = away, scored = away_goals, conceded = home_goals))
  )
  sides$points <- with(sides, ifelse(scored > conceded, 3, ifelse(scored == conceded, 1, 0)))
  standings <- aggregate(. ~ club, data = sides, FUN = sum)
  standings <- standings[with(standings, order(-points, conceded - scored, -scored, club)), ]
  standings$place <- seq_len(nrow(standings))
  standings
}

seasons <- 70
history <- data.frame()
for (season in seq_len(seasons)) {
  games <- play_season(clubs)
  clubs <- update_ratings(clubs, games)
  history <- rbind(history, cbind(season, merge(league_table(games), clubs[c("club", "elo")])))
  clubs$strength <- 0.9 * clubs$strength + rnorm(nrow(clubs), 0, 0.1)
}

print(head(sort(table(history$club[history$place == 1]), decreasing = TRUE), 5))
best <- head(history[order(-history$points, history$season), ], 3)
print(transform(best, elo = round(elo)), row.names = FALSE)
cat("Correlation of points and rating:", round(cor(history$points, history$elo), 3), "\n")
cat("Mean rating:", round(mean(clubs$elo), 3), "\n")
