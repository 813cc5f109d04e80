#!/bin/sh
# How often an algorithm solves random instances: success.sh SPEC ALG [COUNT]
# Instance seeds run from 1 to COUNT (20). CAVITY names the binary, and JOBS the runs at a time.
set -eu
[ $# -ge 2 ] || { echo "usage: $0 SPEC ALG [COUNT]" >&2; exit 1; }
count=${3:-20}

seq "$count" |
    xargs -P "${JOBS:-$(getconf _NPROCESSORS_ONLN)}" -I SEED sh -c \
        '"$0" solve "$1" -a "$2" --threads 1 | grep -E "^(s|c sweeps) " | tr -d , | paste -s -' \
        "${CAVITY:-build/cavity}" "$1,seed=SEED" "$2" |
    awk -v label="$1 $2" -v count="$count" '
        /^c sweeps/ { runs++ }
        / SATISFIABLE/ { solved++; sweeps += $3 }
        END {
            if (runs != count) { print label ": only " runs + 0 " of " count " runs finished"; exit 1 }
            printf "%s: solved %d of %d", label, solved, count
            print solved ? sprintf(", in %.0f sweeps on average", sweeps / solved) : ""
        }'
