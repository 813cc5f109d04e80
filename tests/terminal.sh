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
    for _ in $(seq ${PATIENCE:-1200}); do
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

demo="$cavity ksat:k=4,n=1000,alpha=9.6,seed=6 -a bsp:f=0.005 --vs sid:f=0.005"
after "BSP: ready" "$demo; echo exit \$?" Enter
after "step 3 " Space Space Space
after "step 2 " b
after "only undoing its fix" d
after "Help for a race" "?"
after "Complexity Σ" q
after "playing" ":speed 20" Enter p
after "Surveys η" h h
after "paused" p
term resize-window -x 200 -y 50
check "five panels once it is large" sees "Largest change"
term resize-window -x 30 -y 8
check "a plea when it is small" sees "Too small: 30x8."
term resize-window -x 80 -y 24
after "the checker confirms every clause" e
check "SID has failed" sees "SID: failed"
after "exit 0" q

after "rain ∨ wet" "clear; echo 'rain | wet' | $cavity - -a bp; echo exit \$?" Enter
after "BP: converged" e
after "ready:" C-c
after " icanon" "clear; stty -a | grep -o '.icanon'" Enter

after "Complexity S" "clear; LC_ALL=C $demo; echo exit \$?" Enter
after "exit 0" q
after "type 'nonsense'" "clear; TERM=nonsense $cavity" Enter

is_restored() {
    after " icanon" "clear; stty -a | grep -o '.icanon'" Enter
    check "the main screen and the cursor are back" [ "$(term display -p '#{alternate_on}#{cursor_flag}')" = 01 ]
}

# signal NAME: sends it to the program that runs in the terminal.
signal() {
    pkill -"$1" -P "$(term display -p '#{pane_pid}')"
}

after "Lessons" "clear; $cavity" Enter
after "Welcome" 1
after "Here are 4 rules" NPage
after "ready:" C-z
is_restored
after "Here are 4 rules" fg Enter
after "The factor graph" .
after "ready:" q
after "The factor graph" "clear; $cavity lesson 1" Enter
signal TERM
check "SIGTERM ends it" sees "ready:"
is_restored

after "Lessons" "clear; ulimit -c 0; ASAN_OPTIONS=handle_segv=0 $cavity" Enter
signal SEGV
check "a crash ends it" sees "ready:"
is_restored

after "BP: ready" "clear; $cavity three -a bp" Enter
after "unsaved: S saves" "i1 2" Enter
after "not saved" q
after "Space step" n
after "the unsaved edits are in" C-c
is_restored

after "12 of 12 runs" "clear; $cavity scan ksat:n=50,alpha=3/5 -a guc -a walksat:walk=9 --runs 3 --live" Enter
after "This is run 1" Enter
after "ready:" q

# The codes of the foreground colours on the screen.
has_colours() {
    term capture-pane -pe >"$work/out" &&
        [ "$(grep -aoE '[[;]3[0-8][;m]' "$work/out" | tr -d '[;m' | sort -u | xargs)" = "$1" ]
}
after "Complexity" "clear; NO_COLOR=1 $cavity ksat:n=100 -a bsp --vs sid" Enter
check "NO_COLOR leaves none" has_colours ""
after "ready:" q
after "Complexity" "clear; TERM=xterm $cavity ksat:n=100 -a bsp --vs sid" Enter
check "with 8 colours, the runs are blue and red, which read on white too" has_colours "31 34"
after "ready:" q

after "rain ∨ wet" "clear; TERM=xterm-256color $cavity -e 'rain | wet' -a bp --mouse" Enter
after "Why P(rain" 7 9
after "Why P(wet" -l "$(printf '\033[<0;27;6M\033[<0;27;6m')"
after "step 1 " -l "$(printf '\033[<65;5;5M')"
after "step 0 " -l "$(printf '\033[<0;1;1M\033[<0;1;1m')"
after "BP: converged" e
after "step 0    paused" -l "$(printf '\033[<0;79;2M\033[<32;40;9M\033[<32;2;9M\033[<0;2;9m')"
after "step 2 " -l "$(printf '\033[<0;9;2M\033[<32;20;9M\033[<32;48;9M\033[<0;48;9m')"
after "step 3 " -l "$(printf '\033[<0;3;24M\033[<0;3;24m')"
after "The mouse is off" ":mouse off" Enter
check "the terminal reports the mouse no more" [ "$(term display -p '#{mouse_any_flag}')" = 0 ]
after "ready:" q

# Once its terminal has gone it must exit, even with the signal ignored.
hangs_up() {
    term new-session -d -s doomed "trap '' HUP; echo \$\$ >$work/pid; exec $cavity three"
    until term capture-pane -p -t doomed | grep -q "ready"; do sleep 0.1; done
    term kill-session -t doomed
    for _ in $(seq 300); do
        case $(ps -o stat= -p "$(cat "$work/pid")") in "" | Z*) return ;; esac
        sleep 0.1
    done
    return 1
}
check "a hang-up ends it" hangs_up

report terminal
