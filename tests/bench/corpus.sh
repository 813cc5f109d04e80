#!/bin/sh
# pbp and bp-dec on the satisfiable files of a corpus, by family: corpus.sh FOLDER [SECONDS]
# Both use the benchmark schedules of Ravanbakhsh and Greiner, with a time limit for each file (10 s).
set -eu
[ $# -ge 1 ] || { echo "usage: $0 FOLDER [SECONDS]" >&2; exit 1; }

family() {
    case $1 in
    cnf/aim-50-* | cnf/aim-100-* | cnf/aim-200-*) echo "$1" | cut -d / -f 2 | cut -d - -f 1,2 ;;
    xcsp*aim-*) echo "aim, as XCSP" ;;
    cnf/jnh*) echo jnh ;;
    cnf/ssa*) echo ssa ;;
    cnf/par*) echo parity ;;
    cnf/flat*) echo flat ;;
    cnf/*) echo "random K-SAT" ;;
    knuth/*) echo Knuth ;;
    col/myciel*) echo myciel ;;
    col/mug*) echo mug ;;
    col/queen*) echo sgb-queen ;;
    col/anna* | col/david* | col/homer* | col/jean*) echo sgb-book ;;
    col/games*) echo sgb-games ;;
    col/miles*) echo sgb-miles ;;
    col/le450*) echo leighton ;;
    col/school*) echo school ;;
    col/mulsol*) echo register-mulsol ;;
    col/*) echo "other graphs" ;;
    *[qQ]ueens*) echo queens ;;
    *[lL]angford*) echo Langford ;;
    *qcp* | *bqwh*) echo quasigroups ;;
    *series* | *AllInterval*) echo "all-interval series" ;;
    *e0ddr*) echo "job shop" ;;
    *ruler*) echo "Golomb ruler" ;;
    *composed*) echo composed ;;
    *driver*) echo driver ;;
    *Hanoi*) echo Hanoi ;;
    *) echo "other XCSP" ;;
    esac
}

awk -F '\t' '$7 == "SAT" { print $1, $6 }' "$1/MANIFEST.tsv" | while read -r file colours; do
    [ "$colours" != - ] || colours=
    printf '%s' "$(family "$file")"
    for algorithm in pbp:t=10,grow=2,retries=10 bp-dec:f=1,shrink=0.5,retries=10,limit=10240,grow=1; do
        answer=$("${CAVITY:-build/cavity}" solve "$1/$file" ${colours:+--colors "$colours"} -a $algorithm --time-limit "${2:-10}" 2>/dev/null) && code=0 || code=$?
        case $code,$answer in *"time limit"*) code=late ;; esac
        printf '\t%s' "$code"
    done
    echo
done | awk -F '\t' '
    $2 != 1 { files[$1]++; for (k = 2; k <= 3; k++) { solved[$1, k] += $k == 10; late[$1, k] += $k == "late" } }
    END { for (f in files) printf "%s: %d files; pbp %d (%d out of time); bp-dec %d (%d out of time)\n", f, files[f], solved[f, 2], late[f, 2], solved[f, 3], late[f, 3] }' | sort
