#!/usr/bin/env bash
# Installs the libraries, and runs the two example projects of docs/java.md on them.
set -euo pipefail
shopt -s nullglob
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
  echo "library.sh: $*" >&2
  exit 1
}

# A scratch repository of links to the usual one: nothing is downloaded twice, and RumenKit is not left installed.
mkdir -p "$work/repository/org"
for group in ~/.m2/repository/* ~/.m2/repository/org/*; do
  name=${group#~/.m2/repository/}
  [[ $name == org || $name == org/rumenkit ]] || ln -s "$group" "$work/repository/$name"
done
maven=(mvn -B -ntp -q "-Dmaven.repo.local=$work/repository")

"${maven[@]}" -pl reports -am install -Dmaven.test.skip=true -DskipDocJars

# example NAME runs a copy of an example, and leaves what it printed and its libraries in its folder.
example() {
  mkdir "$work/$1"
  cp -r "examples/$1/pom.xml" "examples/$1/src" "$work/$1"
  (cd "$work/$1" && "${maven[@]}" compile exec:java "-Dexec.args=$diets" -DoutputFile=libraries \
    org.apache.maven.plugins:maven-dependency-plugin:3.11.0:list >printed) ||
    fail "The example $1 failed: $(cat "$work/$1/printed")"
  # Some builds of Maven write a colour code before the first line, even in batch mode.
  sed -i 's/\x1b\[0m//g' "$work/$1/printed"
  grep -q org.rumenkit:rumen-model "$work/$1/libraries" || fail "The libraries of the example $1 were not listed."
}
diets=$PWD/examples/nl-2012.csv

example library
grep -qE '^14 kg maize: [34][0-9]{2}\.[0-9] g CH4/d' "$work/library/printed" ||
  fail "The example printed: $(cat "$work/library/printed")"
if grep ':jar:' "$work/library/libraries" | grep -vE 'rumen-model|hipparchus|org.ow2.asm|slf4j-api|jspecify'; then
  fail "rumen-model pulls in more than mathematics, ASM and the logging API."
fi

example reports
./rumenkit simulate "$diets" --format csv | cmp - "$work/reports/results.csv" ||
  fail "The example and the command write different results."
summed=$(./rumenkit inventory --year 2012 --by year --gwp AR5 --format csv | awk -F, '$2 == "CO2e" { print $3 }')
awk -v summed="$summed" '/kg CO2e/ { found = ($1 / summed - 1) ^ 2 < 1e-18 } END { exit !found }' "$work/reports/printed" ||
  fail "The command sums $summed kg CO2e, and the example printed: $(cat "$work/reports/printed")"
if grep -E 'logback|picocli' "$work/reports/libraries"; then
  fail "reports pulls in the command line's libraries."
fi

# The page quotes the example.
while read -r line; do
  grep -qF "$line" examples/reports/src/main/java/org/example/*.java || fail "The example lacks this line of docs/java.md: $line"
done < <(sed -n '/^## Files/,/^## The model/p' docs/java.md | grep ';$')
