#compdef quench
# Completion for Quench in zsh, from 'quench completion zsh'.

# COMMON

_quench() {
  local offered paths found=1
  _quench_find "$PREFIX" "${(@Q)words[2,CURRENT-1]}" || return 1
  compset -P 1 '--[^=]#='
  compadd -- ${=offered} && found=0
  case $paths in
    files) _files && found=0 ;;
    folders) _path_files -/ && found=0 ;;
  esac
  return found
}

if [[ $funcstack[1] == _quench ]]; then
  # As a file _quench in fpath.
  _quench "$@"
else
  (($+functions[compdef])) || { autoload -Uz compinit && compinit }
  compdef _quench quench
fi
