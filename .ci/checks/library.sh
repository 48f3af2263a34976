#!/usr/bin/env bash
# Installs rumen-model, and runs the example project on it, which must get neither Logback nor picocli.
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
mkdir -p "$work/repository/org" "$work/project"
for group in ~/.m2/repository/* ~/.m2/repository/org/*; do
  name=${group#~/.m2/repository/}
  [[ $name == org || $name == org/rumenkit ]] || ln -s "$group" "$work/repository/$name"
done
maven=(mvn -B -ntp -q "-Dmaven.repo.local=$work/repository")

"${maven[@]}" -pl rumen-model -am install -Dmaven.test.skip=true -DskipDocJars
cp -r examples/library/pom.xml examples/library/src "$work/project"
cd "$work/project"
"${maven[@]}" compile exec:java org.apache.maven.plugins:maven-dependency-plugin:3.11.0:list -DoutputFile=libraries >printed ||
  fail "The example failed: $(cat printed)"

grep -qE '^14 kg maize: [34][0-9]{2}\.[0-9] g CH4/d' printed || fail "The example printed: $(cat printed)"
grep -q org.rumenkit:rumen-model libraries || fail "The example's libraries were not listed."
if grep -E 'logback|picocli' libraries; then
  fail "rumen-model pulls in the command line's libraries."
fi
