import { GUARD, LINE, MARK, REQUEST, TAIL, VERSION } from '../protocol.js';
import { NPX_OPTIONS, SHARED } from './names.js';

export function bash(name: string, handler: string): string {
  return `
# To complete an alias of the program, add this line beside it: complete -F ${handler} ALIAS
${handler}() {
  local program=$1 line=\${COMP_LINE:0:COMP_POINT} expanded
  if alias -- "$1" &>/dev/null; then
    expanded=\${BASH_ALIASES[$1]-$1}\${line#*"$1"}
    ${SHARED}_ask_local "$expanded" "\${2-}" && return 0
    [[ /\${expanded%% *} == */${name} ]] && program=\${expanded%% *} line=$expanded
  fi
  program=\${program/#\\~\\//$HOME/}
  [[ $program == */${name} && -x $program ]] || program=${name}
  ${SHARED}_ask "$program" "$line" "\${2-}"
}
complete -F ${handler} -- ${name}
${SHARED}_names+=(${name})
${ask()}${npx()}`;
}

function ask(): string {
  return `
${SHARED}_ask() {
  local line
  COMPREPLY=()
  while IFS= read -r line; do
    [[ $line == ${MARK}$'\\t'* ]] || continue
    [[ $line == ${MARK}$'\\t'partial* ]] && compopt -o nospace 2>/dev/null
    line=\${line#*$'\\t'*$'\\t'}
    COMPREPLY+=("\${line%%$'\\t'*}")
  done <<<"$(
    # Git Bash would rewrite what looks like a path in these variables.
    [[ \${MSYSTEM-} ]] && export MSYS2_ENV_CONV_EXCL="SPARGEAR_\${MSYS2_ENV_CONV_EXCL:+;$MSYS2_ENV_CONV_EXCL}"
    export ${REQUEST}=${VERSION}:bash:\${COMP_TYPE-} ${LINE}="$2" ${TAIL}="$3"
    exec -- "$1" ${GUARD} </dev/null 2>/dev/null
  )"
  return 0
}
`;
}

/** A command has one completion in bash, so ours takes npx's place and carries out the old one for every other line. */
function npx(): string {
  return `
${SHARED}_ask_local() {
  local pattern='^[^ ]*npx( +(${NPX_OPTIONS.join('|')}))* +(([^ ]+) .*)' name folder
  [[ $1 =~ $pattern ]] || return 1
  for name in "\${${SHARED}_names[@]}"; do
    [[ $name == "\${BASH_REMATCH[4]}" ]] || continue
    folder=$(pwd -P 2>/dev/null) || return 1
    until [[ -x $folder/node_modules/.bin/$name ]]; do
      [[ $folder == */* ]] || return 1
      folder=\${folder%/*}
    done
    ${SHARED}_ask "$folder/node_modules/.bin/$name" "\${BASH_REMATCH[3]}" "$2"
    return 0
  done
  return 1
}

${SHARED}_npx() {
  ${SHARED}_ask_local "\${COMP_LINE:0:COMP_POINT}" "\${2-}" && return 0
  local spec=\${${SHARED}_npx_before:-$(complete -p -D 2>/dev/null || echo complete -o bashdefault -o default npx)}
  local at call= run= status=0 match
  local -a parts lists
  eval "parts=($spec)" # As bash itself quoted it.
  for ((at = 1; at < \${#parts[@]} - 1; at++)); do
    case \${parts[at]} in
      -F) call=\${parts[++at]} ;;
      -C) run=\${parts[++at]} ;;
      -o) compopt -o "\${parts[++at]}" 2>/dev/null ;;
      *) lists+=("\${parts[at]}") ;;
    esac
  done
  [[ -z $call ]] || "$call" "$@" || status=$?
  while IFS= read -r match; do
    [[ -z $match ]] || COMPREPLY+=("$match")
  done <<<"$(
    [[ -z \${lists+set} ]] || compgen "\${lists[@]}" -- "\${2-}"
    export COMP_LINE COMP_POINT COMP_KEY COMP_TYPE
    [[ -z $run ]] || eval "$run"' "$@"'
  )"
  # A loader, such as bash-completion's, has just put npx's own completion in the place of this one.
  ${SHARED}_wrap_npx
  return $status
}

${SHARED}_wrap_npx() {
  local spec=$(complete -p npx 2>/dev/null)
  [[ $spec == *' -F ${SHARED}_npx '* ]] || ${SHARED}_npx_before=$spec
  complete -F ${SHARED}_npx npx
}
${SHARED}_wrap_npx
`;
}
