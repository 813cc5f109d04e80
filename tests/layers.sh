#!/bin/sh
# layers.sh BUILD: the rules on who may use whom, checked on the source and on its objects.
set -u
build=$1
status=0
complain() {
    echo "$1"
    status=1
}

# The manual's table lists the folders from the top down.
layers=$(sed -n 's/^| `\([a-z_/]*\)\/` |.*/\1/p' docs/architecture.md | sed '1!G;h;$!d')
below=cavity
for layer in $layers; do
    below="$below|$layer"
    [ -d "src/$layer" ] || complain "there is no src/$layer"
    ! grep -nE '^#include "' src/"$layer"/*.[ch] | grep -vE "#include \"($below)/[^/]*\"" || complain "src/$layer includes a layer above it"
    [ "$(find "src/$layer" -maxdepth 1 -name '*.c' | wc -l)" -le 20 ] || complain "src/$layer has more than 20 source files"
done
for folder in $(find src -name '*.[ch]' | sed 's|^src/||; s|/[^/]*$||' | sort -u); do
    echo "$layers" | grep -qx "$folder" || complain "src/$folder has no place among the layers"
done

# Each line is a file and one that it calls. tsort names any ring among them.
objects=$(find src -name '*.c' | sed "s|^|$build/|; s|c$|o|")
nm -A $objects | tr ':' ' ' | awk '$(NF - 1) == "U" { uses[$1, $NF] } $(NF - 1) ~ /^[TDRS]$/ { home[$NF] = $1 }
    END { for (pair in uses) { split(pair, use, SUBSEP); if (use[2] in home) print use[1], home[use[2]] } }' |
    tsort >/dev/null || complain "those files call each other in a ring"

! grep -rl 'src/run/run\.h' $(echo "$objects" | grep -E 'src/(view|lab)/' | sed 's/o$/d/') || complain "src/view and src/lab may see a run only through run/report.h"
! grep -rnE 'KIND_[A-Z]|->kind\[|only_kind' src/view src/lab src/cli || complain "the screen and the commands must ask what a kind can do, and not which it is"
! nm -Au $(echo "$objects" | grep -E 'src/(view|lab)/') | grep -wE '_?(fork|exec[lv]p?|system|popen|pthread_create|(nano|u)?sleep|getenv|isatty|sigaction)' ||
    complain "src/view and src/lab must ask the Platform for that"
! grep -rnE 'sender *[!<>=]=? *FROM_' src/lab/commands/actions_*.c || complain "a command may depend on its sender only as lab/state/sender.h says"
! grep -rnE '<n?curses' src --include='*.[ch]' | grep -v '^src/tui/' || complain "only src/tui may touch ncurses"
! nm -u "$build/libcavity.a" | grep -wE '_?(exit|abort|printf|puts|stdout|stderr)' || complain "the library must neither print nor exit"
! objdump -t "$build/libcavity.a" | grep -E ' O (\.data|\.bss|\*COM\*)[[:space:]]' || complain "the library must have no mutable globals"
exit $status
