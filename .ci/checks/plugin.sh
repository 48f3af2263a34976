#!/usr/bin/env bash
# Builds and tests the example plugin outside the main build, and runs its jar from a folder.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
  echo "plugin.sh: $*" >&2
  exit 1
}

# One reactor around both projects gives the plugin this clone's API, with nothing installed.
mkdir "$work/project" "$work/plugins"
cp -r examples/plugin/pom.xml examples/plugin/src "$work/project"
ln -s "$PWD" "$work/rumenkit"
cat >"$work/pom.xml" <<'POM'
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>plugin-check</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <modules>
    <module>rumenkit</module>
    <module>project</module>
  </modules>
</project>
POM
mvn -B -ntp -q -f "$work/pom.xml" -pl :compost-plugin -am package -DskipDocJars \
  -Dtest='org/example/**/*Test' -Dsurefire.failIfNoSpecifiedTests=false
grep -qs 'Tests run: [1-9]' "$work"/project/target/surefire-reports/*.txt || fail "The plugin's contract test did not run."
cp "$work"/project/target/*.jar "$work/plugins"

./rumenkit inventory --year 2012 --plugins "$work/plugins" --output "$work/result.csv" 2>"$work/errors" ||
  fail "The run with the plugin failed: $(cat "$work/errors")"
grep -q '^2012,NL,agriculture,composting,horses,storage,CH4,4400,' "$work/result.csv" ||
  fail "The plugin's line is not in the result."

echo "no jar" >"$work/plugins/broken.jar"
status=0
./rumenkit inventory --year 2012 --plugins "$work/plugins" >"$work/summary" 2>"$work/errors" || status=$?
((status == 1)) || fail "A broken jar gave exit code $status, not 1."
grep -q broken.jar "$work/errors" || fail "The broken jar is not named."
grep -q FAILED "$work/summary" || fail "The totals pass for complete although a jar is broken."
