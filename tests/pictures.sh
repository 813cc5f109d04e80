#!/bin/sh
# Screenshots of the program in real terminals, under Xvfb: xterm for sixel, kitty for its own
# protocol, and an xterm without sixel for the fallback to cells.
. tests/check.sh
for program in Xvfb xterm kitty xdotool import convert; do
    command -v $program >/dev/null || { echo "pictures: $program is missing; see tests/deps.sh"; exit 1; }
done

Xvfb -displayfd 3 -screen 0 1600x900x24 3>"$work/display" >/dev/null 2>&1 &
server=$!
terminal=
trap 'kill $terminal $server 2>/dev/null; rm -rf "$work"' EXIT

# Repeats the command until it succeeds. The limit is only there to end a failing test.
soon() {
    limit=$(($(date +%s) + (failed > 0 ? 2 : 60)))
    until "$@"; do
        [ "$(date +%s)" -lt $limit ] || return 1
        sleep 0.2
    done
}
soon test -s "$work/display"
export DISPLAY=":$(cat "$work/display")" LC_ALL=C.UTF-8 LIBGL_ALWAYS_SOFTWARE=1 PS1= EDITOR="$work/editor"
ulimit -c 0
unset TMUX STY NO_COLOR VISUAL
printf '#!/bin/sh\nread line\n' >"$work/editor"
chmod +x "$work/editor"

# pixels COLOUR: how many there are on the screen, give or take sixel's rounding.
pixels() {
    import -silent -window root ppm:- | convert ppm:- -fuzz 1% -fill black +opaque "$1" -fill white -opaque "$1" \
        -format '%[fx:int(mean*w*h)]' info:
}
# Only a picture has grid lines. On white with black text they are #dcdcdc.
has_picture() { [ "$(pixels '#dcdcdc')" -gt 1500 ]; }
has_none() { [ "$(pixels '#dcdcdc')" -lt 700 ]; }
# The histogram's bars, in BSP's blue.
has_bars() { [ "$(pixels '#0087ff')" -gt 5000 ]; }
has_no_bars() { ! has_bars; }

enter() {
    xdotool type --delay 5 -- "$1"
    xdotool key Return
}

# open COMMAND…: a terminal with a shell, in which the program is then started.
open() {
    "$@" bash --norc >/dev/null 2>&1 &
    terminal=$!
    window=$(timeout 60 xdotool search --sync --onlyvisible --pid $terminal | head -n 1)
    xdotool windowfocus --sync "$window" mousemove --window "$window" 5 5
    soon shell_answers
    enter "$cavity ksat:n=2000,alpha=4.2 -a bsp --script $work/script"
}
shell_answers() {
    enter "touch $work/ready$terminal"
    sleep 0.2
    [ -e "$work/ready$terminal" ]
}
close() {
    kill $terminal
    wait $terminal 2>/dev/null
}
printf 'goto 40\nshow measure bias\n' >"$work/script"

try_pictures() {
    check "$1 shows pictures" soon has_picture
    check "$1 shows the bars" has_bars
    xdotool key question
    check "$1: none under the help" soon has_none
    xdotool key Escape
    check "$1: back after the help" soon has_picture
    xdotool key numbersign
    check "$1: # turns to cells" soon has_none
    enter ":draw $1"
    check "$1: and back" soon has_picture
    xdotool key ctrl+z
    check "$1: none after Ctrl-Z" soon has_none
    enter fg
    check "$1: back after fg" soon has_picture
    xdotool windowsize "$window" 200 100
    check "$1: none in a window that is too small" soon has_no_bars
    xdotool windowsize "$window" 1400 700
    check "$1: back in a large window" soon has_picture
    enter ":open picnic"
    enter ":show measure"
    xdotool key space space
    check "$1: a small problem" soon has_picture
    xdotool key dollar
    check "$1: none under the editor" soon has_none
    xdotool key Return
    check "$1: back after the editor" soon has_picture
    pkill -SEGV -f "^$cavity .*$work/script"
    check "$1: none after a crash" soon has_none
    enter "$cavity ksat:n=2000,alpha=4.2 -a bsp --script $work/script"
    check "$1: starts again" soon has_picture
    xdotool key q
    check "$1: none after quitting" soon has_none
    close
}

xterm="xterm -tn xterm-256color -bg white -fg black -fa Monospace -fs 11 -geometry 100x30+0+0"
open $xterm -ti vt340 -e
try_pictures sixel
open kitty --config NONE -o background=white -o foreground=black -o remember_window_size=no \
    -o initial_window_width=100c -o initial_window_height=30c -o shell_integration=disabled
try_pictures kitty
open $xterm -ti vt220 -e
check "without sixel, the bars are cells" soon has_bars
check "and there is no picture" has_none
close
report pictures
