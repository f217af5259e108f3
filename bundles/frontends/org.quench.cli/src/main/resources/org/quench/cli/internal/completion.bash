# Completion for Quench in bash, from 'quench completion bash'.

# COMMON

_quench() {
  local offered paths candidate current=$2 before=("${COMP_WORDS[@]:1:COMP_CWORD-1}")
  COMPREPLY=()
  _quench_find "$current" "${before[@]}" || return 0
  # Where a user has taken = out of COMP_WORDBREAKS, the option is part of the word.
  local prefix=''
  case $current in --*=*) prefix=${current%%=*}= current=${current#*=} ;; esac
  while IFS= read -r candidate; do
    COMPREPLY+=("$prefix$candidate")
  done < <(
    IFS=' ' compgen -W "$offered" -- "$current"
    case $paths in
      files) compgen -f -- "$current" ;;
      folders) compgen -d -- "$current" ;;
    esac
  )
  # Bash 3 has no compopt, and takes every word for a file's name.
  [ -n "$paths" ] || compopt +o filenames 2>/dev/null
  return 0
}

complete -o filenames -F _quench quench
