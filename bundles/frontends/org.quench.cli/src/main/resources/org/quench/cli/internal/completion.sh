# Takes a command and a place in it: an option, an argument's number, or - for the options' names.
# Sets what is offered there, and fails for a place that takes nothing.
_quench_offer() {
  case "$1 $2" in
    # OFFERS
    *) offered='' paths='' && return 1 ;;
  esac
}

# Takes the word at the cursor, and then the words between quench and it.
_quench_find() {
  local current=$1 command='' option='' count=0 word
  shift
  for word in "$@"; do
    if [ -n "$option" ]; then
      # Bash makes a word of each equals sign and colon.
      [ "$word" = '=' ] || option=''
      continue
    fi
    case $word in
      --*=*) ;;
      = | :) option='=' ;;
      --* | -h) if _quench_offer "$command" "$word"; then option=$word; fi ;;
      *) if [ -z "$command" ]; then command=$word; else count=$((count + 1)); fi ;;
    esac
  done
  case $option/$current in
    /--*=*) option=${current%%=*} ;;
    /-*) option=- ;;
  esac
  _quench_offer "$command" "${option:-$count}"
}
