#!/usr/bin/env bash
# Builds each release of .ci/release/releases.txt from its commit. Java programs written for it must still compile and
# link, and its compiled examples must still run. ReleasedTest holds its commands, routes and files.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
jdk=${JAVA_HOME:+$JAVA_HOME/bin/}

fail() {
  echo "release.sh: $*" >&2
  exit 1
}

# jars ROOT prints the artifactId and the jar of each module with an API, wherever its folder is.
jars() {
  local version pom id
  version=$(sed -n 's,^  <version>\(.*\)</version>,\1,p' "$1/pom.xml")
  while read -r pom; do
    id=$(sed -n 's,^  <artifactId>\(.*\)</artifactId>,\1,p' "$pom")
    case $id in
      rumenkit-parent | distribution | benchmarks) ;;
      cli) echo "$id ${pom%/*}/target/rumenkit.jar" ;;
      *) echo "$id ${pom%/*}/target/$id-$version.jar" ;;
    esac
  done < <(find "$1" \( -name target -o -name examples -o -name '.?*' \) -prune -o -name pom.xml -print)
}

classpath() {
  local IFS=:
  echo "$*"
}

# Jar by jar, since a class that moves to another is lost to a program that depends on the first alone.
check_api() {
  local id jar successor scope broken=()
  while read -r id jar; do
    successor=$(sed -n "s/^$id //p" <<<"$present")
    [[ -n $successor ]] || fail "The artifact $id of $version is gone."
    [[ -f $successor ]] || fail "$successor is not built. Run 'mvn package'."
    scope=(--exclude '*.internal')
    [[ $id != cli ]] || scope=(--include org.rumenkit.cli.Main)
    "${jdk}java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp "$work/japicmp/*" japicmp.JApiCmp "${scope[@]}" \
      --old "$jar" --old-classpath "$(classpath "$old"/cli/target/lib/*.jar)" \
      --new "$successor" --new-classpath "$(classpath cli/target/launcher/lib/*.jar)" \
      --only-modified --error-on-binary-incompatibility --error-on-source-incompatibility >/dev/null || broken+=("$id")
  done <<<"$(jars "$old")"
  ((${#broken[@]} == 0)) || fail "The API of $version is broken in: ${broken[*]}"
}

# compile EXAMPLE compiles the release's example against the release's jars.
compile() {
  find "$old/examples/$1/src/main/java" -name '*.java' \
    -exec "${jdk}javac" --release 17 -cp "$old/cli/target/lib/*" -d "$old/examples/$1/classes" {} +
}

check_plugin() {
  local plugin=$old/examples/plugin
  compile plugin
  "${jdk}jar" --create --file "$plugin/compost.jar" -C "$plugin/classes" . -C "$plugin/src/main/resources" .
  ./rumenkit inventory --year 2012 --plugins "$plugin" --format csv >"$work/printed" 2>"$work/errors" ||
    fail "The run with the plugin of $version failed: $(cat "$work/errors")"
  grep -q '^2012,NL,agriculture,composting,horses,storage,CH4,4400,' "$work/printed" ||
    fail "The plugin of $version does not give its line."
}

check_library() {
  compile library
  "${jdk}java" -cp "$old/examples/library/classes:cli/target/launcher/lib/*" org.example.MaizeForGrass \
    >"$work/printed" 2>&1 || fail "The example program of $version failed: $(cat "$work/printed")"
  grep -qE '^14 kg maize: [34][0-9]{2}\.[0-9] g CH4/d' "$work/printed" ||
    fail "The example program of $version printed: $(cat "$work/printed")"
}

mapfile -t releases < <(grep '^[^#]' .ci/release/releases.txt)
((${#releases[@]})) || fail ".ci/release/releases.txt lists no release."
for release in "${releases[@]}"; do
  read -r version commit <<<"$release"
  git cat-file -e "$commit^{commit}" 2>/dev/null ||
    fail "This clone lacks $commit, the commit of $version. Get the history with 'git fetch --unshallow'."
done

# The launcher builds what has changed.
./rumenkit --version >/dev/null
present=$(jars .)
mvn -B -ntp -q -f .ci/release/japicmp.xml dependency:copy-dependencies "-DoutputDirectory=$work/japicmp"

for release in "${releases[@]}"; do
  read -r version commit <<<"$release"
  old=$work/$version
  mkdir "$old"
  git archive "$commit" | tar -x -C "$old"
  mvn -B -ntp -q -f "$old/pom.xml" -pl '!distribution,!benchmarks' package -Dmaven.test.skip=true -DskipDocJars
  check_api
  check_plugin
  check_library
done
