#!/usr/bin/env bash
# Holds `day` against the five measured gas curves: methane must correlate by at least 0.75 on average, and the level
# of each hydrogen curve must be right within a factor of 1.5.
# The trials are not part of this repository, so without them there is nothing to check.
set -euo pipefail
data=../shared/data
if [[ ! -f $data/trial-gas-curves.csv ]]; then
  echo "No measured curves found; skipped."
  exit 0
fi

./rumenkit day "$data/trials.csv" --meals "$data/trial-meals.csv" --observed "$data/trial-gas-curves.csv" \
  --parameters trials --format csv |
  LC_ALL=C awk -F, '
    NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i; next }
    $at["correlation"] != "" {
      gas = $at["quantity"]
      curves[gas]++
      correlation[gas] += $at["correlation"]
      ratio[gas] += $at["ratio"]
      if (gas == "h2_g_h" && ($at["ratio"] > 1.5 || $at["ratio"] < 1 / 1.5)) off = off " " $at["diet"]
    }
    function report(gas) {
      if (curves[gas] != 5) { print "Expected 5 curves of " gas ", got " curves[gas] + 0; exit 1 }
      printf "%s: mean correlation %.3f, predicted over observed %.2f\n", gas, correlation[gas] / 5, ratio[gas] / 5
    }
    END {
      report("ch4_g_h")
      report("h2_g_h")
      if (correlation["ch4_g_h"] / 5 < 0.75) { print "Methane must reach 0.75."; exit 1 }
      if (off != "") { print "Hydrogen is off by more than a factor of 1.5 on" off; exit 1 }
    }'
