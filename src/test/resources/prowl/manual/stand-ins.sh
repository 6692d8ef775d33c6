# What the manual's commands need where there is no display and no cluster. See Script.java.

# Passes if the command exits with 2 and says the given words, which it does only once all else is read.
refused_with() {
  words=$1
  shift
  code=0
  said=$("$@" 2>&1) || code=$?
  echo "$said" >&2
  [ "$code" = 2 ] && echo "$said" | grep -q "$words"
}

# The first flag that Prowl does not know is the one that it names.
FLAGS_ONLY() {
  refused_with 'unknown flag --and-stop' "$@" --and-stop
}

WITHOUT_DISPLAY() {
  refused_with 'needs a display' "$@"
}

WITHOUT_FOLDER() {
  refused_with 'takes a folder' "$@" --out stand-ins.sh
}

WITHOUT_MAVEN() {
  "$JAVA_HOME/bin/javac" -encoding UTF-8 -cp prowl.jar -d "$1/target/classes" $(find "$1/src/main/java" -name '*.java')
  "$JAVA_HOME/bin/jar" cf "$1/target/$(basename "$1").jar" -C "$1/target/classes" . -C "$1/src/main/resources" .
}

# Runs a wrapped command, or a job script as an array of two, at once.
sbatch() {
  for last; do :; done
  case " $* " in
    *' --wrap '*) sh -c "$last" ;;
    *)
      for task in 1 2; do
        SLURM_ARRAY_TASK_ID=$task SLURM_CPUS_PER_TASK=1 sh -e "$last" >&2 || return
      done
      echo 1
      ;;
  esac
}
