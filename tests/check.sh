# What the shell tests share. Source it, call `check`, and end with `report`.
cavity=$(cd "$(dirname "${CAVITY:-build/cavity}")" && pwd)/cavity
work=$(mktemp -d)
export XDG_STATE_HOME="$work/state"
passed=0 failed=0 skipped=0
trap 'rm -rf "$work"' EXIT

# check NAME COMMAND…
check() {
    name=$1
    shift
    if "$@"; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAILED: $name"
        [ ! -f "$work/out" ] || head -n 30 "$work/out"
    fi
}

skip() {
    skipped=$((skipped + 1))
    echo "skipped: $1"
}

report() {
    echo "$1: $passed passed, $failed failed, $skipped skipped"
    [ "$failed" -eq 0 ]
}
