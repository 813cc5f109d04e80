#!/bin/sh
# The program in a real terminal, driven through tmux.
. tests/check.sh
command -v tmux >/dev/null || { skip "no tmux"; report terminal; exit; }

term() {
    tmux -u -f /dev/null -S "$work/socket" "$@"
}
trap 'term kill-server 2>/dev/null; rm -rf "$work"' EXIT

# Waits for the text to be on the screen. The limit is only there to end a failing test.
sees() {
    for _ in $(seq 1200); do
        term capture-pane -p >"$work/out" && grep -qF -- "$1" "$work/out" && return
        sleep 0.1
    done
    return 1
}

# after TEXT KEYS…
after() {
    text=$1
    shift
    term send-keys "$@"
    check "'$text' after $*" sees "$text"
}

utf8=$(locale -a | grep -iE '^(C|en_US)\.utf-?8$' | head -n 1)
term new-session -d -x 80 -y 24 "env LC_ALL=$utf8 PS1=ready: sh"
term set-option -g status off
check "a shell" sees "ready:"

after "BSP: ready" "$cavity; echo exit \$?" Enter
after "step 3 " Space Space Space
after "step 2 " b
after "Released the 5 least biased" d
after "help, page 1" "?"
after "Complexity Σ" q
after "playing" ":speed 20" Enter p
after "Surveys η" h h
after "paused" p
term resize-window -x 200 -y 50
check "five panels once it is large" sees "5 Largest change"
term resize-window -x 30 -y 8
check "a plea when it is small" sees "Too small"
term resize-window -x 80 -y 24
after "nothing is frozen" e
check "SID has failed" sees "SID: failed"
after "exit 0" q

after "Around rain" "clear; echo 'rain | wet' | $cavity - -a bp; echo exit \$?" Enter
after "BP: converged" e
after "ready:" C-c
after " icanon" "clear; stty -a | grep -o '.icanon'" Enter

after "1 Complexity S" "clear; LC_ALL=C $cavity; echo exit \$?" Enter
after "exit 0" q
after "type 'nonsense'" "clear; TERM=nonsense $cavity" Enter

report terminal
