# Finds Prowl, and runs it. No word that a user gave is ever read by a shell as anything but text.

on_windows <- function() .Platform$OS.type == "windows"

# The launcher: `prowl`, or `prowl.cmd` on Windows.
find_launcher <- function() {
  name <- if (on_windows()) "prowl.cmd" else "prowl"
  home <- Sys.getenv("PROWL_HOME")
  if (nzchar(home)) {
    launcher <- absolute(if (utils::file_test("-f", home)) home else file.path(home, name))
    if (utils::file_test("-f", launcher)) return(launcher)
    refuse("PROWL_HOME is ", home, ", which holds no ", name, ". Set it to Prowl's own folder.")
  }
  launcher <- unname(Sys.which(name))
  if (!nzchar(launcher)) {
    refuse(
      "Prowl was not found. Put its folder on the path, or name that folder, as in ",
      "Sys.setenv(PROWL_HOME = \"C:/prowl\")."
    )
  }
  absolute(launcher)
}

# Runs a command, and gives its exit status and the lines that it printed.
call_prowl <- function(words) {
  force(words)
  launcher <- find_launcher()
  folder <- tempfile("prowl-call-")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  file <- function(name) file.path(folder, name)
  status <- if (on_windows()) run_java(launcher, words, file) else run_launcher(launcher, words, file)
  list(status = status, out = read_printed(file("out")), err = read_printed(file("err")))
}

# R ignores an interrupt while system() waits, so Prowl runs in the background and R watches it.
run_launcher <- function(launcher, words, file) {
  command <- c(if (file.access(launcher, 1) != 0) "sh", launcher, words)
  quoted <- function(name) shQuote(file(name))
  writeLines(c(
    paste(c(shQuote(command), "</dev/null >", quoted("out"), "2>", quoted("err"), "&"), collapse = " "),
    paste("echo $! >", quoted("pid")),
    "wait $!",
    paste("echo $? >", quoted("status"))
  ), file("run.sh"), useBytes = TRUE)
  on.exit(if (is.na(read_number(file("status")))) stop_batch(file))
  system2("sh", quoted("run.sh"), wait = FALSE, stderr = FALSE)
  shown <- 0
  while (is.na(status <- read_number(file("status")))) {
    if (interactive()) shown <- show_progress(read_printed(file("err")), shown)
    Sys.sleep(0.05)
    if (is_gone(file)) return(1L)
  }
  status
}

# Shows the new lines, up to any error message. Returns how many have been shown in all.
show_progress <- function(lines, shown) {
  count <- min(length(lines), error_start(lines) - 1, na.rm = TRUE)
  for (line in utils::tail(lines[seq_len(count)], max(0, count - shown))) message(line)
  max(shown, count)
}

# Whether Prowl has ended with no exit status, because the shell that writes it was killed too.
is_gone <- function(file) {
  pid <- read_number(file("pid"))
  !is.na(pid) && !tools::pskill(pid, 0L) && is.na(await_number(file("status"), 2))
}

# Asks Prowl to stop, which leaves a folder that can be resumed. Kills it if it does not stop.
stop_batch <- function(file) {
  pid <- await_number(file("pid"), 2)
  for (signal in c(tools::SIGTERM, tools::SIGKILL)) {
    if (is.na(pid) || !tools::pskill(pid, signal) || !is.na(await_number(file("status"), 15))) break
  }
}

await_number <- function(file, seconds) {
  until <- Sys.time() + seconds
  while (is.na(number <- read_number(file)) && Sys.time() < until) Sys.sleep(0.05)
  number
}

read_number <- function(file) {
  if (file.exists(file)) as.integer(readLines(file, warn = FALSE)[1]) else NA_integer_
}

# cmd.exe would obey a % or an & in a word, so on Windows R starts Java itself. An interrupt then
# ends Java too. The launcher is called, with no user's words, only to build a source tree's jar.
run_java <- function(launcher, words, file) {
  home <- dirname(launcher)
  jar <- file.path(home, "prowl.jar")
  if (file.exists(file.path(home, "pom.xml"))) {
    jar <- file.path(home, "target", "prowl.jar")
    built <- system2(normalizePath(launcher), "--version", stdout = file("out"), stderr = file("err"))
    if (built != 0) return(1L)
  }
  java <- c(file.path(Sys.getenv("JAVA_HOME"), "bin", "java.exe"), Sys.which("java"))
  java <- java[file.exists(java)]
  if (!length(java)) refuse("Java was not found. Install it, version 17 or later.")
  given <- paste(Sys.getenv(c("PROWL_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS")), collapse = " ")
  options <- c(if (!grepl("GC", given)) "-XX:+UseParallelGC", Sys.getenv("PROWL_OPTS"))
  suppressWarnings(system2(
    java[1], c(options, "-jar", windows_quoted(c(jar, words))),
    stdout = file("out"), stderr = file("err")
  ))
}

# A Windows program splits its own command line: there a backslash escapes only before a quote.
windows_quoted <- function(words) {
  paste0("\"", sub("(\\\\+)$", "\\1\\1", gsub("(\\\\*)\"", "\\1\\1\\\\\"", words)), "\"")
}

read_printed <- function(file) {
  lines <- if (file.exists(file)) readLines(file, warn = FALSE, encoding = "UTF-8") else character()
  other <- !validUTF8(lines)
  lines[other] <- iconv(lines[other], "CP1252", "UTF-8", sub = "?")
  lines
}

# Prowl's own message, as an error of the class prowl_bad_input or prowl_error.
prowl_error <- function(ended) {
  start <- error_start(ended$err)
  lines <- if (is.na(start)) utils::tail(ended$err, 20) else ended$err[start:length(ended$err)]
  # A line of the file that R made from a list would mean nothing to the user.
  lines <- sub("^.*-inputs.experiment-[[:xdigit:]]+\\.toml(, line [0-9]+)?: ", "", lines)
  text <- paste(sub("^prowl: ", "", lines), collapse = "\n")
  option <- regmatches(text, regexec("-inputs.*#([a-z_]+)=", text))[[1]][2]
  if (!is.na(option)) text <- paste0(text, "\nFor an R object x, write prowl_file(x, ", option, " = ...).")
  if (!nzchar(text)) text <- paste0("Prowl stopped with exit code ", ended$status, ".")
  errorCondition(text, class = c(if (ended$status == 2) "prowl_bad_input", "prowl_error"))
}

error_start <- function(lines) {
  which(startsWith(lines, "prowl: ") & !startsWith(lines, "prowl: building"))[1]
}

refuse <- function(...) {
  stop(errorCondition(paste0(...), class = c("prowl_bad_input", "prowl_error")))
}
