# shellcheck shell=bash
# Bash completion for elsat. It asks the command for its options and logics.

_elsat() {
  local command=$1 word=$2 previous=$3 choices
  case $previous in
    --format) choices="text tsv json markdown html dot ofn ttl rdfxml nt owx omn obo obographs" ;;
    --weigh) choices="fuzzy probability access sources cost confidence count" ;;
    --logic | --compare-logic) choices=$("$command" --list-logics | grep -oE '^[^ ]+') ;;
    *) [[ $word == -* ]] && choices=$("$command" --help | grep -oE -- '--[a-z][a-z-]+' | sort -u) ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "${choices:-}" -- "$word")
}

# Where nothing else fits, file names do.
complete -o default -F _elsat elsat
