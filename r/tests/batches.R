# Real batches. They are skipped unless PROWL_HOME is set.
library(prowl)
if (!nzchar(Sys.getenv("PROWL_HOME"))) quit()
setwd(tempdir())
pdf(NULL)
refusal <- function(call) tryCatch({ call; "" }, prowl_bad_input = conditionMessage)

# Text reaches Prowl as it is, whatever a shell would make of it.
name <- "it's \"a\" $(touch ran) `x` %PATH% & | ^ (y) \\"
wolves <- prowl_run("carnivore", "wolf", n = 3, seed = 100000, out = "a b & (c)", set = list(
  years = 5, species.name = name, survival.female = c(0.5, 0.8), record_animals = TRUE,
  event = list(list(kind = "release", year = 1, count = 2, classes = "dispersing_females"))
))
stopifnot(
  nrow(wolves$runs) == 3, wolves$runs$released == 2, wolves$runs$seed[1] == 100000,
  !file.exists("ran"), sum(is.na(wolves$animals$death_year)) == sum(wolves$runs$population),
  identical(prowl_read("a b & (c)")$series, wolves$series),
  abs(summary(wolves, "population")$mean - mean(wolves$runs$population)) < 1e-9,
  tail(plot(wolves)[[1]]$median, 1) == median(wolves$runs$population),
  any(grepl("3 runs", capture.output(wolves)))
)
keys <- prowl_params("carnivore", "a b & (c)/parameters.toml")
value <- stats::setNames(keys$value, keys$key)
stopifnot(
  value["species.name"] == name, value["survival.female"] == "[0.5, 0.8]",
  value["event.1.count"] == "2", is.na(value[["start_year"]]), grepl("years", keys$help[1])
)

stopifnot(
  grepl("Did you mean capacity?", refusal(prowl_run("carnivore", set = list(capacty = 5)))),
  grepl("NA", refusal(prowl_run("carnivore", set = list(capacity = NA)))),
  startsWith(refusal(prowl_experiment(list(set = list(capacity = -1)), "carnivore")), "capacity: -1"),
  grepl("is a matrix", refusal(prowl_run("carnivore", set = list(landscape.suitability = diag(2))))),
  grepl("TRUE or FALSE", refusal(prowl_run("carnivore", report = "no"))),
  grepl("manifest.json", refusal(prowl_read(".")))
)

# A data frame of points, and a list that sweeps the same values, give the same runs.
points <- data.frame(capacity = c(10, 20))
table <- prowl_experiment(points, "carnivore", "wolf", list(years = 5), n = 4, seed = 1, report = FALSE)
sweep <- prowl_experiment(report = FALSE, list(
  model = "carnivore", preset = "wolf", replicates = 4, seed = 1, set = list(years = 5),
  design = list(kind = "grid"), vary = list(capacity = c(10, 20))
))
stopifnot(
  table$runs$capacity == rep(c(10, 20), each = 4),
  identical(table$runs$population, sweep$runs$population), length(plot(table)) == 2
)

# A search prints its plan. Nobody dies or breeds, so five animals need three females.
search <- suppressWarnings(prowl_experiment(report = FALSE, list(
  model = "carnivore", replicates = 8, seed = 1, design = list(kind = "search"),
  set = list(
    years = 1, breeding.share = 0, survival.female = 1, survival.male = 1,
    founders = list(males = 2, age_years = c(3, 3))
  ),
  vary = list(founders.females = 1:4), cost = list(founders.females = 10),
  goal = list(measure = "population", at_least = 4.5)
)))
stopifnot(grepl("The chosen plan:.* 3 +30 +5 ", paste(capture.output(search), collapse = " ")))

if (requireNamespace("terra", quietly = TRUE) && requireNamespace("sf", quietly = TRUE)) {
  cover <- terra::rast(
    nrows = 20, ncols = 20, xmin = 220000, xmax = 240000, ymin = 3030000, ymax = 3050000,
    crs = "EPSG:32645", vals = rep(1:2, each = 200)
  )
  levels(cover) <- data.frame(id = 1:2, cover = c("forest", "grass"))
  half <- function(x) sf::st_as_sfc(sf::st_bbox(c(xmin = x, xmax = x + 1e4, ymin = 3030000, ymax = 3050000), crs = 32645))
  zones <- sf::st_sf(name = c("west", "east"), n = 1:2, geometry = c(half(220000), half(230000)))
  run <- function(...) {
    suppressWarnings(prowl_run("tiger-territory", n = 2, seed = 1, out = "park", ..., set = list(
      months = 24, burn_in_months = 0, founders = list(females = 4, males = 2),
      landscape = list(
        prey = cover, prey_unit = "km2", boundary = terra::vect(zones),
        prey_table = data.frame(cover = c("grass", "forest"), prey = c(120, 40)),
        zones = prowl_file(zones, attribute = "name")
      )
    )))
  }
  bands <- list(landscape.suitability = c(cover, cover) / 2)
  stopifnot(grepl("prowl_file(x, band", refusal(prowl_run("carnivore", set = bands)), fixed = TRUE))
  park <- run()
  prey <- terra::rast(park$maps$prey)
  occupancy <- terra::values(terra::rast(park$maps$occupancy))
  stopifnot(
    terra::extract(prey, cbind(230500, c(3045500, 3035500)))[[1]] == c(40, 120),
    c("west", "east") %in% park$zones$zone, max(occupancy, na.rm = TRUE) > 0
  )
  # The same objects give the same files, or a batch could not be resumed.
  stopifnot(identical(run(resume = TRUE)$runs, park$runs), length(dir("park-inputs", "gpkg")) == 2)
}

# An interrupt that reaches R alone, as from RStudio's stop button, ends Prowl too.
if (.Platform$OS.type == "unix") {
  system(paste("(until [ -s long/runs.csv ]; do sleep 0.2; done; kill -INT", Sys.getpid(), ")"), wait = FALSE)
  ended <- tryCatch(
    prowl_run("tiger-territory", n = 100000, seed = 1, threads = 1, out = "long"),
    interrupt = function(condition) "interrupted"
  )
  size <- file.size("long/series.csv")
  Sys.sleep(3)
  stopifnot(
    identical(ended, "interrupted"), file.size("long/series.csv") == size,
    grepl("unfinished", tryCatch(prowl_read("long"), warning = conditionMessage))
  )
}
