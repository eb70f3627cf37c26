# Written by scripts/datasets/write-datasets.R.

# Source: the dplyr package (MIT licence).
band_members <- structure(
  list(
    name = c("Mick", "John", "Paul"),
    band = c("Stones", "Beatles", "Beatles")
  ),
  class = c("tbl_df", "tbl", "data.frame"),
  row.names = c(NA_integer_, -3L)
)

band_instruments <- structure(
  list(
    name = c("John", "Paul", "Keith"),
    plays = c("guitar", "bass", "guitar")
  ),
  class = c("tbl_df", "tbl", "data.frame"),
  row.names = c(NA_integer_, -3L)
)

band_instruments2 <- structure(
  list(
    artist = c("John", "Paul", "Keith"),
    plays = c("guitar", "bass", "guitar")
  ),
  class = c("tbl_df", "tbl", "data.frame"),
  row.names = c(NA_integer_, -3L)
)

# Source: SWAPI, the Star Wars API, as tabulated by the dplyr package (MIT licence).
starwars <- structure(
  list(
    name = c(
      "Luke Skywalker", "C-3PO", "R2-D2", "Darth Vader", "Leia Organa", "Owen Lars",
      "Beru Whitesun lars", "R5-D4", "Biggs Darklighter", "Obi-Wan Kenobi", "Anakin Skywalker",
      "Wilhuff Tarkin", "Chewbacca", "Han Solo", "Greedo", "Jabba Desilijic Tiure",
      "Wedge Antilles", "Jek Tono Porkins", "Yoda", "Palpatine", "Boba Fett", "IG-88", "Bossk",
      "Lando Calrissian", "Lobot", "Ackbar", "Mon Mothma", "Arvel Crynyd", "Wicket Systri Warrick",
      "Nien Nunb", "Qui-Gon Jinn", "Nute Gunray", "Finis Valorum", "Jar Jar Binks", "Roos Tarpals",
      "Rugor Nass", "Ric Olié", "Watto", "Sebulba", "Quarsh Panaka", "Shmi Skywalker", "Darth Maul",
      "Bib Fortuna", "Ayla Secura", "Dud Bolt", "Gasgano", "Ben Quadinaros", "Mace Windu",
      "Ki-Adi-Mundi", "Kit Fisto", "Eeth Koth", "Adi Gallia", "Saesee Tiin", "Yarael Poof",
      "Plo Koon", "Mas Amedda", "Gregar Typho", "Cordé", "Cliegg Lars", "Poggle the Lesser",
      "Luminara Unduli", "Barriss Offee", "Dormé", "Dooku", "Bail Prestor Organa", "Jango Fett",
      "Zam Wesell", "Dexter Jettster", "Lama Su", "Taun We", "Jocasta Nu", "Ratts Tyerell",
      "R4-P17", "Wat Tambor", "San Hill", "Shaak Ti", "Grievous", "Tarfful", "Raymus Antilles",
      "Sly Moore", "Tion Medon", "Finn", "Rey", "Poe Dameron", "BB8", "Captain Phasma",
      "Padmé Amidala"
    ),
    height = c(
      172L, 167L, 96L, 202L, 150L, 178L, 165L, 97L, 183L, 182L, 188L, 180L, 228L, 180L, 173L, 175L,
      170L, 180L, 66L, 170L, 183L, 200L, 190L, 177L, 175L, 180L, 150L, NA_integer_, 88L, 160L, 193L,
      191L, 170L, 196L, 224L, 206L, 183L, 137L, 112L, 183L, 163L, 175L, 180L, 178L, 94L, 122L, 163L,
      188L, 198L, 196L, 171L, 184L, 188L, 264L, 188L, 196L, 185L, 157L, 183L, 183L, 170L, 166L,
      165L, 193L, 191L, 183L, 168L, 198L, 229L, 213L, 167L, 79L, 96L, 193L, 191L, 178L, 216L, 234L,
      188L, 178L, 206L, NA_integer_, NA_integer_, NA_integer_, NA_integer_, NA_integer_, 165L
    ),
    mass = c(
      77, 75, 32, 136, 49, 120, 75, 32, 84, 77, 84, NA, 112, 80, 74, 1358, 77, 110, 17, 75, 78.2,
      140, 113, 79, 79, 83, NA, NA, 20, 68, 89, 90, NA, 66, 82, NA, NA, NA, 40, NA, NA, 80, NA, 55,
      45, NA, 65, 84, 82, 87, NA, 50, NA, NA, 80, NA, 85, NA, NA, 80, 56.2, 50, NA, 80, NA, 79, 55,
      102, 88, NA, NA, 15, NA, 48, NA, 57, 159, 136, 79, 48, 80, NA, NA, NA, NA, NA, 45
    ),
    hair_color = c(
      "blond", NA, NA, "none", "brown", "brown, grey", "brown", NA, "black", "auburn, white",
      "blond", "auburn, grey", "brown", "brown", NA, NA, "brown", "brown", "white", "grey", "black",
      "none", "none", "black", "none", "none", "auburn", "brown", "brown", "none", "brown", "none",
      "blond", "none", "none", "none", "brown", "black", "none", "black", "black", "none", "none",
      "none", "none", "none", "none", "none", "white", "none", "black", "none", "none", "none",
      "none", "none", "black", "brown", "brown", "none", "black", "black", "brown", "white",
      "black", "black", "blonde", "none", "none", "none", "white", "none", "none", "none", "none",
      "none", "none", "brown", "brown", "none", "none", "black", "brown", "brown", "none",
      "unknown", "brown"
    ),
    skin_color = c(
      "fair", "gold", "white, blue", "white", "light", "light", "light", "white, red", "light",
      "fair", "fair", "fair", "unknown", "fair", "green", "green-tan, brown", "fair", "fair",
      "green", "pale", "fair", "metal", "green", "dark", "light", "brown mottle", "fair", "fair",
      "brown", "grey", "fair", "mottled green", "fair", "orange", "grey", "green", "fair",
      "blue, grey", "grey, red", "dark", "fair", "red", "pale", "blue", "blue, grey", "white, blue",
      "grey, green, yellow", "dark", "pale", "green", "brown", "dark", "pale", "white", "orange",
      "blue", "dark", "light", "fair", "green", "yellow", "yellow", "light", "fair", "tan", "tan",
      "fair, green, yellow", "brown", "grey", "grey", "fair", "grey, blue", "silver, red",
      "green, grey", "grey", "red, blue, white", "brown, white", "brown", "light", "pale", "grey",
      "dark", "light", "light", "none", "unknown", "light"
    ),
    eye_color = c(
      "blue", "yellow", "red", "yellow", "brown", "blue", "blue", "red", "brown", "blue-gray",
      "blue", "blue", "blue", "brown", "black", "orange", "hazel", "blue", "brown", "yellow",
      "brown", "red", "red", "brown", "blue", "orange", "blue", "brown", "brown", "black", "blue",
      "red", "blue", "orange", "orange", "orange", "blue", "yellow", "orange", "brown", "brown",
      "yellow", "pink", "hazel", "yellow", "black", "orange", "brown", "yellow", "black", "brown",
      "blue", "orange", "yellow", "black", "blue", "brown", "brown", "blue", "yellow", "blue",
      "blue", "brown", "brown", "brown", "brown", "yellow", "yellow", "black", "black", "blue",
      "unknown", "red, blue", "unknown", "gold", "black", "green, yellow", "blue", "brown", "white",
      "black", "dark", "hazel", "brown", "black", "unknown", "brown"
    ),
    birth_year = c(
      19, 112, 33, 41.9, 19, 52, 47, NA, 24, 57, 41.9, 64, 200, 29, 44, 600, 21, NA, 896, 82, 31.5,
      15, 53, 31, 37, 41, 48, NA, 8, NA, 92, NA, 91, 52, NA, NA, NA, NA, NA, 62, 72, 54, NA, 48, NA,
      NA, NA, 72, 92, NA, NA, NA, NA, NA, 22, NA, NA, NA, 82, NA, 58, 40, NA, 102, 67, 66, NA, NA,
      NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, 46
    ),
    sex = c(
      "male", "none", "none", "male", "female", "male", "female", "none", "male", "male", "male",
      "male", "male", "male", "male", "hermaphroditic", "male", "male", "male", "male", "male",
      "none", "male", "male", "male", "male", "female", "male", "male", "male", "male", "male",
      "male", "male", "male", "male", NA, "male", "male", NA, "female", "male", "male", "female",
      "male", "male", "male", "male", "male", "male", "male", "female", "male", "male", "male",
      "male", "male", "female", "male", "male", "female", "female", "female", "male", "male",
      "male", "female", "male", "male", "female", "female", "male", "none", "male", "male",
      "female", "male", "male", "male", NA, "male", "male", "female", "male", "none", NA, "female"
    ),
    gender = c(
      "masculine", "masculine", "masculine", "masculine", "feminine", "masculine", "feminine",
      "masculine", "masculine", "masculine", "masculine", "masculine", "masculine", "masculine",
      "masculine", "masculine", "masculine", "masculine", "masculine", "masculine", "masculine",
      "masculine", "masculine", "masculine", "masculine", "masculine", "feminine", "masculine",
      "masculine", "masculine", "masculine", "masculine", "masculine", "masculine", "masculine",
      "masculine", NA, "masculine", "masculine", NA, "feminine", "masculine", "masculine",
      "feminine", "masculine", "masculine", "masculine", "masculine", "masculine", "masculine",
      "masculine", "feminine", "masculine", "masculine", "masculine", "masculine", "masculine",
      "feminine", "masculine", "masculine", "feminine", "feminine", "feminine", "masculine",
      "masculine", "masculine", "feminine", "masculine", "masculine", "feminine", "feminine",
      "masculine", "feminine", "masculine", "masculine", "feminine", "masculine", "masculine",
      "masculine", NA, "masculine", "masculine", "feminine", "masculine", "masculine", NA,
      "feminine"
    ),
    homeworld = c(
      "Tatooine", "Tatooine", "Naboo", "Tatooine", "Alderaan", "Tatooine", "Tatooine", "Tatooine",
      "Tatooine", "Stewjon", "Tatooine", "Eriadu", "Kashyyyk", "Corellia", "Rodia", "Nal Hutta",
      "Corellia", "Bestine IV", NA, "Naboo", "Kamino", NA, "Trandosha", "Socorro", "Bespin",
      "Mon Cala", "Chandrila", NA, "Endor", "Sullust", NA, "Cato Neimoidia", "Coruscant", "Naboo",
      "Naboo", "Naboo", "Naboo", "Toydaria", "Malastare", "Naboo", "Tatooine", "Dathomir", "Ryloth",
      "Ryloth", "Vulpter", "Troiken", "Tund", "Haruun Kal", "Cerea", "Glee Anselm", "Iridonia",
      "Coruscant", "Iktotch", "Quermia", "Dorin", "Champala", "Naboo", "Naboo", "Tatooine",
      "Geonosis", "Mirial", "Mirial", "Naboo", "Serenno", "Alderaan", "Concord Dawn", "Zolan",
      "Ojom", "Kamino", "Kamino", "Coruscant", "Aleen Minor", NA, "Skako", "Muunilinst", "Shili",
      "Kalee", "Kashyyyk", "Alderaan", "Umbara", "Utapau", NA, NA, NA, NA, NA, "Naboo"
    ),
    species = c(
      "Human", "Droid", "Droid", "Human", "Human", "Human", "Human", "Droid", "Human", "Human",
      "Human", "Human", "Wookiee", "Human", "Rodian", "Hutt", "Human", "Human", "Yoda's species",
      "Human", "Human", "Droid", "Trandoshan", "Human", "Human", "Mon Calamari", "Human", "Human",
      "Ewok", "Sullustan", "Human", "Neimodian", "Human", "Gungan", "Gungan", "Gungan", NA,
      "Toydarian", "Dug", NA, "Human", "Zabrak", "Twi'lek", "Twi'lek", "Vulptereen", "Xexto",
      "Toong", "Human", "Cerean", "Nautolan", "Zabrak", "Tholothian", "Iktotchi", "Quermian",
      "Kel Dor", "Chagrian", "Human", "Human", "Human", "Geonosian", "Mirialan", "Mirialan",
      "Human", "Human", "Human", "Human", "Clawdite", "Besalisk", "Kaminoan", "Kaminoan", "Human",
      "Aleena", "Droid", "Skakoan", "Muun", "Togruta", "Kaleesh", "Wookiee", "Human", NA, "Pau'an",
      "Human", "Human", "Human", "Droid", NA, "Human"
    ),
    films = list(
      c(
        "The Empire Strikes Back", "Revenge of the Sith", "Return of the Jedi", "A New Hope",
        "The Force Awakens"
      ),
      c(
        "The Empire Strikes Back", "Attack of the Clones", "The Phantom Menace",
        "Revenge of the Sith", "Return of the Jedi", "A New Hope"
      ),
      c(
        "The Empire Strikes Back", "Attack of the Clones", "The Phantom Menace",
        "Revenge of the Sith", "Return of the Jedi", "A New Hope", "The Force Awakens"
      ),
      c(
        "The Empire Strikes Back", "Revenge of the Sith", "Return of the Jedi", "A New Hope"
      ),
      c(
        "The Empire Strikes Back", "Revenge of the Sith", "Return of the Jedi", "A New Hope",
        "The Force Awakens"
      ),
      c("Attack of the Clones", "Revenge of the Sith", "A New Hope"),
      c("Attack of the Clones", "Revenge of the Sith", "A New Hope"),
      "A New Hope",
      "A New Hope",
      c(
        "The Empire Strikes Back", "Attack of the Clones", "The Phantom Menace",
        "Revenge of the Sith", "Return of the Jedi", "A New Hope"
      ),
      c(
        "Attack of the Clones", "The Phantom Menace", "Revenge of the Sith"
      ),
      c("Revenge of the Sith", "A New Hope"),
      c(
        "The Empire Strikes Back", "Revenge of the Sith", "Return of the Jedi", "A New Hope",
        "The Force Awakens"
      ),
      c(
        "The Empire Strikes Back", "Return of the Jedi", "A New Hope", "The Force Awakens"
      ),
      "A New Hope",
      c("The Phantom Menace", "Return of the Jedi", "A New Hope"),
      c("The Empire Strikes Back", "Return of the Jedi", "A New Hope"),
      "A New Hope",
      c(
        "The Empire Strikes Back", "Attack of the Clones", "The Phantom Menace",
        "Revenge of the Sith", "Return of the Jedi"
      ),
      c(
        "The Empire Strikes Back", "Attack of the Clones", "The Phantom Menace",
        "Revenge of the Sith", "Return of the Jedi"
      ),
      c(
        "The Empire Strikes Back", "Attack of the Clones", "Return of the Jedi"
      ),
      "The Empire Strikes Back",
      "The Empire Strikes Back",
      c("The Empire Strikes Back", "Return of the Jedi"),
      "The Empire Strikes Back",
      c("Return of the Jedi", "The Force Awakens"),
      "Return of the Jedi",
      "Return of the Jedi",
      "Return of the Jedi",
      "Return of the Jedi",
      "The Phantom Menace",
      c(
        "Attack of the Clones", "The Phantom Menace", "Revenge of the Sith"
      ),
      "The Phantom Menace",
      c("Attack of the Clones", "The Phantom Menace"),
      "The Phantom Menace",
      "The Phantom Menace",
      "The Phantom Menace",
      c("Attack of the Clones", "The Phantom Menace"),
      "The Phantom Menace",
      "The Phantom Menace",
      c("Attack of the Clones", "The Phantom Menace"),
      "The Phantom Menace",
      "Return of the Jedi",
      c(
        "Attack of the Clones", "The Phantom Menace", "Revenge of the Sith"
      ),
      "The Phantom Menace",
      "The Phantom Menace",
      "The Phantom Menace",
      c(
        "Attack of the Clones", "The Phantom Menace", "Revenge of the Sith"
      ),
      c(
        "Attack of the Clones", "The Phantom Menace", "Revenge of the Sith"
      ),
      c(
        "Attack of the Clones", "The Phantom Menace", "Revenge of the Sith"
      ),
      c("The Phantom Menace", "Revenge of the Sith"),
      c("The Phantom Menace", "Revenge of the Sith"),
      c("The Phantom Menace", "Revenge of the Sith"),
      "The Phantom Menace",
      c(
        "Attack of the Clones", "The Phantom Menace", "Revenge of the Sith"
      ),
      c("Attack of the Clones", "The Phantom Menace"),
      "Attack of the Clones",
      "Attack of the Clones",
      "Attack of the Clones",
      c("Attack of the Clones", "Revenge of the Sith"),
      c("Attack of the Clones", "Revenge of the Sith"),
      "Attack of the Clones",
      "Attack of the Clones",
      c("Attack of the Clones", "Revenge of the Sith"),
      c("Attack of the Clones", "Revenge of the Sith"),
      "Attack of the Clones",
      "Attack of the Clones",
      "Attack of the Clones",
      "Attack of the Clones",
      "Attack of the Clones",
      "Attack of the Clones",
      "The Phantom Menace",
      c("Attack of the Clones", "Revenge of the Sith"),
      "Attack of the Clones",
      "Attack of the Clones",
      c("Attack of the Clones", "Revenge of the Sith"),
      "Revenge of the Sith",
      "Revenge of the Sith",
      c("Revenge of the Sith", "A New Hope"),
      c("Attack of the Clones", "Revenge of the Sith"),
      "Revenge of the Sith",
      "The Force Awakens",
      "The Force Awakens",
      "The Force Awakens",
      "The Force Awakens",
      "The Force Awakens",
      c(
        "Attack of the Clones", "The Phantom Menace", "Revenge of the Sith"
      )
    ),
    vehicles = list(
      c("Snowspeeder", "Imperial Speeder Bike"),
      character(0),
      character(0),
      character(0),
      "Imperial Speeder Bike",
      character(0),
      character(0),
      character(0),
      character(0),
      "Tribubble bongo",
      c("Zephyr-G swoop bike", "XJ-6 airspeeder"),
      character(0),
      "AT-ST",
      character(0),
      character(0),
      character(0),
      "Snowspeeder",
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      "Tribubble bongo",
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      "Sith speeder",
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      "Flitknot speeder",
      character(0),
      character(0),
      "Koro-2 Exodrive airspeeder",
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      "Tsmeu-6 personal wheel bike",
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0)
    ),
    starships = list(
      c("X-wing", "Imperial shuttle"),
      character(0),
      character(0),
      "TIE Advanced x1",
      character(0),
      character(0),
      character(0),
      character(0),
      "X-wing",
      c(
        "Jedi starfighter", "Trade Federation cruiser", "Naboo star skiff", "Jedi Interceptor",
        "Belbullab-22 starfighter"
      ),
      c("Trade Federation cruiser", "Jedi Interceptor", "Naboo fighter"),
      character(0),
      c("Millennium Falcon", "Imperial shuttle"),
      c("Millennium Falcon", "Imperial shuttle"),
      character(0),
      character(0),
      "X-wing",
      "X-wing",
      character(0),
      character(0),
      "Slave 1",
      character(0),
      character(0),
      "Millennium Falcon",
      character(0),
      character(0),
      character(0),
      "A-wing",
      character(0),
      "Millennium Falcon",
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      "Naboo Royal Starship",
      character(0),
      character(0),
      character(0),
      character(0),
      "Scimitar",
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      "Jedi starfighter",
      character(0),
      "Naboo fighter",
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      "Belbullab-22 starfighter",
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      character(0),
      "T-70 X-wing fighter",
      character(0),
      character(0),
      c("H-type Nubian yacht", "Naboo star skiff", "Naboo fighter")
    )
  ),
  row.names = c(NA_integer_, -87L),
  class = c("tbl_df", "tbl", "data.frame")
)
