#!/usr/bin/env bash
# The benchmark must build its peers, and they must agree with RumenKit, which it checks itself. No time is judged.
set -euo pipefail
rows=$(benchmarks/run --quick --format csv)
for row in steady,{rumenkit,hipparchus,cvode,kinsol,floor} days,{rumenkit,cvode} optimise,cma-es; do
  grep -q "^$row,1,[0-9]" <<<"$rows" || {
    echo "The benchmark has no row for $row: $rows" >&2
    exit 1
  }
done
