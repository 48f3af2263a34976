# shellcheck shell=sh
# What the launchers of the zip and of a clone share: which Java runs, and with which options.
# The launcher defines fail, and sets root to the folder that holds the examples.

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at Java 17 or later, or unset it."
else
  java=$(command -v java) || fail "Java was not found. Install a JDK (17 or later), or set JAVA_HOME."
fi

# In the C locale Java cannot open a file whose name has an accent.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) [ -d /usr/lib/locale/C.utf8 ] && export LC_ALL=C.UTF-8 ;;
esac

# The JVM would print its own warnings among the results. A class archive that no longer fits is not worth one.
flags='-XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning,cds*=off:stderr -XX:-UsePerfData -Dfile.encoding=UTF-8'
case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *-XX:+Use*GC*) ;;
  # From the usual start at 1.6% of the memory, a million diets would set off full collections as the heap grows.
  *) flags="$flags -XX:+UseParallelGC -XX:InitialRAMPercentage=6" ;;
esac

check_java() {
  version=$("$java" -version 2>&1 | sed -n 's/.* version "\(1\.\)\{0,1\}\([0-9][0-9]*\).*/\2/p')
  [ -n "$version" ] || fail "$java does not run. Install a JDK (17 or later), or set JAVA_HOME."
  [ "$version" -ge 17 ] || fail "$java is Java $version. Install a JDK (17 or later), or point JAVA_HOME at one."
}

# archive_classes JAR MARK records the classes of a typical run in MARK.jsa, which later runs map instead of loading.
# Without it they only start slower, so MARK is made whether or not that worked.
archive_classes() (
  set -f
  # shellcheck disable=SC2086,SC2154
  "$java" $flags "-XX:ArchiveClassesAtExit=$2.$$" -jar "$1" simulate "$root/examples/nl-2012.csv" &&
    mv -f "$2.$$" "$2.jsa"
  rm -f "$2.$$"
  touch "$2"
) </dev/null >/dev/null 2>&1

# launch JAR MARK ARGUMENTS... replaces this process.
launch() {
  jar=$1
  archive=$2.jsa
  shift 2
  case "${1:-} ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-Xm*) ;;
    # Integration keeps little and discards much, which would fill any space that is offered.
    'day '*) flags="$flags -Xmn64m" ;;
  esac
  # A million runs are done in seconds, and the compiler would take a third of the processor's time. With these it
  # inlines less, and compiles each of the solver's loops once and not twice.
  case ${1:-} in
    simulate | uncertainty)
      flags="$flags -XX:InlineSmallCode=600 -XX:-OptimizeStringConcat"
      flags="$flags -XX:Tier4BackEdgeThreshold=2000000 -XX:Tier4MinInvocationThreshold=100"
      ;;
  esac
  set -f
  # shellcheck disable=SC2086
  set -- ${JAVA_OPTS:-} -jar "$jar" "$@"
  [ -f "$archive" ] && set -- "-XX:SharedArchiveFile=$archive" "$@"
  # shellcheck disable=SC2086
  exec "$java" $flags "$@"
}
