#!/usr/bin/env bash
# Repeats each fit to the measured trials that the manual gives, and compares it with the bundled values.
# The trials are not part of this repository, so without them there is nothing to check.
set -euo pipefail
trials=../shared/data/trials.csv
if [[ ! -f $trials ]]; then
  echo "No measured trials found; skipped."
  exit 0
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# check PATTERN LIMIT: the manual's command that matches must give the set trials, with a left-out error under LIMIT.
check() {
  local words
  read -ra words < <(grep -h "^rumenkit calibrate --observations trials.csv .*$1" docs/*.md)
  words[3]=$trials
  ./rumenkit "${words[@]:1}" --output "$work/fitted.csv" | tee "$work/report.txt"
  awk -v limit="$2" '$1 == "all" { ok = $NF + 0 > 0 && $NF < limit } END { exit !ok }' "$work/report.txt"
  ./rumenkit parameters trials --format csv >"$work/bundled.csv"
  awk -F, 'NR == FNR { bundled[$3] = $4; next }
    FNR > 1 && ($4 - bundled[$3]) ^ 2 > (1e-3 * $4) ^ 2 { print $3, "fits to", $4, "but is", bundled[$3]; bad = 1 }
    END { exit bad }' "$work/bundled.csv" "$work/fitted.csv"
}

check '--name trials' 11.5
check '--only nop' 7
check '--only nitrate' 4
