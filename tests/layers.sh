#!/bin/sh
# A folder of src/ may include only folders below it, and the library keeps to itself.
set -u
layers="base problem formats inference algorithms analysis lab view tui cli"
status=0
complain() {
    echo "$1"
    status=1
}

below=cavity
for layer in $layers; do
    below="$below|$layer"
    [ -d "src/$layer" ] || continue
    ! grep -nE '^#include "' src/"$layer"/* | grep -vE "#include \"($below)/" || complain "src/$layer includes a layer above it"
done
for folder in src/*/; do
    case " $layers " in *" $(basename "$folder") "*) ;; *) complain "$folder has no place among the layers" ;; esac
done
! grep -rnE '<n?curses' src --include='*.[ch]' | grep -v '^src/tui/' || complain "only src/tui may touch ncurses"
! nm -u "$1" | grep -wE '_?(exit|abort|printf|puts|stdout|stderr)' || complain "the library must neither print nor exit"
! objdump -t "$1" | grep -E ' O (\.data|\.bss|\*COM\*)[[:space:]]' || complain "the library must have no mutable globals"
exit $status
