# Bash completion for cavity. The words come from its own --help, so they cannot go stale.

# _cavity_section PROGRAM HEADING: the first word of each entry under that heading.
_cavity_section() {
    "$1" --help | awk -v heading="$2" '/^[^ ]|^$/ { on = index($0, heading) == 1 || (on && $0 != "") } on && /^  [a-z]/ { print $1 }'
}

_cavity() {
    local program=$1 word=$2 before=$3 words= takes_files= file
    local help subcommand=view
    help=$("$program" --help 2>/dev/null) || return
    [[ $COMP_CWORD -gt 1 && $help == *"  cavity ${COMP_WORDS[1]} "* ]] && subcommand=${COMP_WORDS[1]}

    case $before in
    -a | --algorithm | --vs) words=$(_cavity_section "$program" ALG) ;;
    --format | --summary | --draw) words=$(sed -n "s/.* $before NAME *\([a-z|]*\).*/\1/p" <<<"$help" | tr '|' ' ') ;;
    theory) words=$(_cavity_section "$program" CURVE | head -n 3) ;;
    --script | --trace | --plot | --out | -o) ;;
    *)
        if [[ $word == -* ]]; then
            words=$(awk -v name="$subcommand" '/^Flags of/ { on = $0 ~ " " name "[,:]" } /^$/ { on = 0 }
                on && match($0, /--[a-z-]+/) { print substr($0, RSTART, RLENGTH) }' <<<"$help")
        elif [[ $subcommand =~ view|solve|exact|whiten ]]; then
            takes_files=yes
            words=$(sed -n '/these instances:/,/^$/s/^  //p' <<<"$help")
            [[ $COMP_CWORD -gt 1 ]] || words+=" $(sed -n 's/^  cavity \[*\([a-z][a-z]*\).*/\1/p' <<<"$help")"
        fi
        ;;
    esac
    COMPREPLY=($(compgen -W "$words" -- "$word"))
    if [[ $takes_files ]]; then
        while IFS= read -r file; do COMPREPLY+=("$file"); done < <(compgen -f -- "$word")
    fi
}

complete -o default -o filenames -F _cavity cavity
