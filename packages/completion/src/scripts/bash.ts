// The completion script for bash.
import { GUARD_OPTION, LINE, REPLY_PREFIX, REQUEST, TAIL, VERSION, VIA } from '../protocol.js';
import { quoteFor, type Program, SHARED } from './names.js';
import { NPM_EXEC, RUNNERS, START_IN_PNP } from './runners.js';

/** Registers the program's function, which also looks through an alias, and then defines the shared functions. */
export function bash({ name, pattern, handler }: Program): string {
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
  ${SHARED}_ask "$line" "\${2-}" "$program"
}
complete -F ${handler} -- ${name}
${SHARED}_names+=(${name})
${SHARED}_patterns+=(${pattern})
${ask()}${askLocal()}${runners()}`;
}

/** Defines `_ask LINE TAIL COMMAND…`, which runs the program and puts its reply in `COMPREPLY`. */
function ask(): string {
  return `
${SHARED}_ask() {
  local line
  COMPREPLY=()
  while IFS= read -r line; do
    [[ $line == ${REPLY_PREFIX}$'\\t'* ]] || continue
    [[ $line == ${REPLY_PREFIX}$'\\t'partial* ]] && compopt -o nospace 2>/dev/null
    line=\${line#*$'\\t'*$'\\t'}
    COMPREPLY+=("\${line%%$'\\t'*}")
  done <<<"$(
    # Git Bash would rewrite what looks like a path in these variables.
    [[ \${MSYSTEM-} ]] && export MSYS2_ENV_CONV_EXCL="SPARGEAR_\${MSYS2_ENV_CONV_EXCL:+;$MSYS2_ENV_CONV_EXCL}"
    export ${REQUEST}=${VERSION}:bash:\${COMP_TYPE-} ${LINE}="$1" ${TAIL}="$2"
    exec -- "\${@:3}" ${GUARD_OPTION} </dev/null 2>/dev/null
  )"
  return 0
}
`;
}

/** Defines `_ask_local LINE TAIL`, which asks a project's own program, and fails if the line starts none through a runner. */
function askLocal(): string {
  return `
${SHARED}_ask_local() {
  local line=$1 npm=${quoteFor(NPM_EXEC.pattern, 'bash')} at name folder
  [[ $line =~ $npm ]] && line=npx${NPM_EXEC.groups.map((group) => `\${BASH_REMATCH[${group}]-}`).join('')}
  for at in "\${!${SHARED}_names[@]}"; do
    [[ $line =~ \${${SHARED}_patterns[at]} ]] || continue
    name=\${${SHARED}_names[at]} line="'${VIA}\${BASH_REMATCH[2]}' \${line:\${#BASH_REMATCH[0]}}"
    folder=$(pwd -P 2>/dev/null) || return 1
    until [[ -x $folder/node_modules/.bin/$name ]]; do
      if [[ \${BASH_REMATCH[2]} == yarn* && -f $folder/.pnp.cjs ]]; then
        ${SHARED}_ask "$line" "$2" node -e ${quoteFor(START_IN_PNP, 'bash')} "$folder/" "$name"
        return 0
      fi
      [[ $folder == */* ]] || return 1
      folder=\${folder%/*}
    done
    ${SHARED}_ask "$line" "$2" "$folder/node_modules/.bin/$name"
    return 0
  done
  return 1
}
`;
}

/** Wraps each runner's completion. bash allows one for each command, so ours replaces it and runs it for other lines. */
function runners(): string {
  return `
${SHARED}_runner() {
  local runner=$1 saved=${SHARED}_before_$1
  shift
  ${SHARED}_ask_local "\${COMP_LINE:0:COMP_POINT}" "\${2-}" && return 0
  local entry=$(complete -p "$runner" 2>/dev/null) spec=\${!saved-}
  # A script of another format may wrap this one and be wrapped by it.
  [[ \${${SHARED}_inside-} != "$runner" ]] || spec=
  local ${SHARED}_inside=$runner at call= run= status=0 match
  local -a parts lists
  # The old completion finds itself in place, since it may look, or put another there as a loader does.
  if [[ $spec ]]; then eval "$spec"; else complete -r "$runner" 2>/dev/null; fi
  spec=\${spec:-$(complete -p -D 2>/dev/null || echo complete -o bashdefault -o default "$runner")}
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
  ${SHARED}_wrap "$runner"
  eval "$entry"
  return $status
}

${SHARED}_wrap() {
  local spec=$(complete -p "$1" 2>/dev/null)
  [[ $spec == *" -F ${SHARED}_$1 "* ]] || printf -v "${SHARED}_before_$1" %s "$spec"
  complete -F "${SHARED}_$1" "$1"
}
${RUNNERS.map((runner) => `${SHARED}_${runner}() { ${SHARED}_runner ${runner} "$@"; }; ${SHARED}_wrap ${runner}\n`).join('')}`;
}
