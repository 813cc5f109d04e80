#!/bin/sh
# Follows the recipes of docs/architecture.md and of lesson 19 in a copy of the source.
. tests/check.sh
unset MAKELEVEL BUILD CFLAGS
mkdir "$work/copy"
for entry in *; do
    [ "$entry" = build ] || cp -R "$entry" "$work/copy"
done
cd "$work/copy" || exit 1

builds() {
    make "$@" CFLAGS=-O1 build/cavity >"$work/out" 2>&1
}

# edit FILE SED-SCRIPT, which must change something
edit() {
    sed "$2" "$1" >"$work/edited" && ! cmp -s "$1" "$work/edited" && cp "$work/edited" "$1"
}

adds_toys() {
    row=$(sed -n 's/^ *\(X(PANEL_TOY.*)\).*/\1/p' docs/architecture.md)
    cp docs/example_algorithm.c src/algorithms/toy.c &&
        cp docs/example_panel.c src/view/panels/panel_toy.c &&
        edit src/algorithms/table.c 's/X(sid)/& X(toy)/' &&
        edit src/lab/state/panel_table.h "s/^ *X(PANEL_CHART,/$row &/" && builds
}

# The code is the lesson's indented lines, from the first #include to the closing "};".
adds_the_students() {
    sed -n '/`#include <math.h>`/,/^ *`};`/s/^    `\(.*\)`$/\1/p' lessons/19-*.lesson |
        sed 's/{{/{/g' >src/algorithms/mine.c &&
        edit src/algorithms/table.c 's/X(sid)/& X(mine)/' && builds &&
        { build/cavity solve ksat:k=4,n=1000,alpha=9.4 -a mine >"$work/out"; [ $? -eq 10 ]; }
}

races_as_the_lesson_says() {
    build/cavity scan ksat:k=4,n=1000,alpha=9.3:9.6:0.1 -a sid:f=0.01 -a mine:f=0.01 --runs 20 >"$work/out" &&
        mine=$(grep -c 'mine.*,SAT,' "$work/out") && sid=$(grep -c 'sid.*,SAT,' "$work/out") &&
        grep -q "Yours solves $mine of the 80 formulas, and SID $sid\." lessons/19-*.lesson
}

solves() {
    build/cavity solve "ksat:n=$1,alpha=3.5" -a toy >"$work/out"
    [ $? -eq 10 ]
}

# Without the marginals, a hardly begun run would be sure of no variable.
draws() {
    printf 'move 2\nzoom toy\n' |
        build/cavity "ksat:n=$1,alpha=4" -a toy --script - --screen 80x24 >"$work/out" &&
        sure=$(sed -n "s/.* \([0-9]*\) of $1 variables.*/\1/p" "$work/out" | head -n 1) &&
        [ "${sure:-0}" -gt $(($1 / 20)) ]
}

adds_a_kind() {
    cp docs/example_kind.c src/problem/kind_toy.c &&
        edit src/problem/problem.h 's/X(KIND_XOR, xor)/& X(KIND_TOY, toy)/' && builds
}

# One problem with loops, written with the new kind and as tables.
for scope in '1 2 3' '3 4 5' '5 6 1' '2 7 8' '8 9 4'; do
    echo "one $scope" >>"$work/one"
    echo "allow $scope / 1 0 0 / 0 1 0 / 0 0 1" >>"$work/table"
done
for form in one table; do
    { printf 'cavity recording 2\ndomain 0 1\nvariables 9\n'; cat "$work/$form"; echo commands; } >"$work/$form.cavity"
done

# shows FORM ALGORITHM SCRIPT
shows() {
    printf "$3" | build/cavity "$work/$1.cavity" -a "$2" --script - --screen 100x30
}

# The same events, with the same Σ or entropy at each step.
runs_as_tables() {
    for form in one table; do
        build/cavity solve "$work/$form.cavity" -a "$1" --trace "$work/$form.csv" >/dev/null
        awk -F, 'NR > 1 { printf "%s %s %s %.4f %.4f\n", $1, $3, $7, $10, $11 }' "$work/$form.csv" >"$work/$form.out"
    done
    [ -s "$work/one.out" ] && cmp -s "$work/one.out" "$work/table.out"
}

is_on_the_screen() {
    shows one bp 'finish\nwhy c1 x1\n' >"$work/out" && grep -q '3-ONE  N 9' "$work/out" &&
        grep -q 'x1 x2 x3: exactly one' "$work/out" && grep -q 'tuples it allows' "$work/out" &&
        ! grep -q 'The solver holds' "$work/out"
}

survives_saving() {
    shows one bp "delete 2\nsave $work/saved.cavity\n" >/dev/null && [ "$(grep -c '^one ' "$work/saved.cavity")" -eq 4 ]
}

check "a toy algorithm and a toy panel build" adds_toys
for n in 100 5000; do
    check "the toy algorithm solves N = $n" solves $n
    check "the toy panel shows N = $n" draws $n
done
check "lesson 19's algorithm builds, and solves its formula" adds_the_students
check "its race ends as the lesson says" races_as_the_lesson_says
check "a toy kind of constraint builds" adds_a_kind
for algorithm in wp bp:eps=1e-14,limit=8 sp:eps=1e-14,limit=8 dpll gibbs; do
    check "$algorithm runs on it as on tables" runs_as_tables $algorithm
done
check "the screen shows it, and works out its messages" is_on_the_screen
check "it can be edited and saved" survives_saving
report extension
