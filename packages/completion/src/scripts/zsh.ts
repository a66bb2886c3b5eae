// The completion script for zsh. It works under `eval` or `source`, and as a file in a folder on `fpath`.
import { GUARD_OPTION, LINE, REPLY_PREFIX, REQUEST, VERSION, VIA } from '../protocol.js';
import { quoteFor, type Program, SHARED } from './names.js';
import { NPM_EXEC, RUNNERS, START_IN_PNP } from './runners.js';

/** The line up to the cursor, in zsh's completion variables. */
const TYPED = '"${(j: :)words[1,CURRENT-1]} $QIPREFIX$IPREFIX$PREFIX"';

/**
 * The first line of the script, from which `compinit` learns the command that a file on `fpath` completes. That line
 * knows no quotes, so a name that it would misread gets none.
 */
export function compdefLine(prog: string): string {
  return /^-|[\s=\\\p{Cc}]/u.test(prog) ? '' : `#compdef ${prog}\n`;
}

/** Registers the program's function, and defines the shared ones. */
export function zsh({ name, pattern, handler }: Program): string {
  return `
${handler}() {
  local program=\${\${(Q)words[1]}/#\\~\\//$HOME/}
  [[ $program == */${name} && -x $program ]] || program=${name}
  whence -p -- "$program" >/dev/null && ${SHARED}_ask ${TYPED} "$program"
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i; }
compdef ${handler} ${name}
typeset -ga ${SHARED}_programs
${SHARED}_programs+=(${name} ${pattern})
${ask()}${runners()}
# From a folder on fpath, zsh runs this file as a function on the first TAB, which must be answered too.
if [[ \${compstate+set} && \${zsh_eval_context[-1]} == (loadautofunc|shfunc) ]]; then
  ${handler} "$@"
fi
`;
}

/** Defines `_ask LINE COMMAND…`, which runs the program and offers its reply. It works on whole arrays: a loop is slow. */
function ask(): string {
  return `
${SHARED}_ask() {
  local tab=$'\\t'
  local -a lines whole whole_labels partial partial_labels
  lines=(\${(f)"$(${REQUEST}=${VERSION}:zsh ${LINE}=$1 command "\${@[2,-1]}" ${GUARD_OPTION} </dev/null 2>/dev/null)"})
  whole=(\${\${(M)lines:#${REPLY_PREFIX}\${tab}word$tab*}#*$tab*$tab})
  partial=(\${\${(M)lines:#${REPLY_PREFIX}\${tab}partial$tab*}#*$tab*$tab})
  compset -P '*/'
  # _describe is slow, and nobody reads this many descriptions.
  if (( $#whole + $#partial > 1000 )); then
    compadd -- \${whole%%$tab*}
    compadd -S '' -- \${partial%%$tab*}
    return $(( compstate[nmatches] == 0 ))
  fi
  whole=(\${\${whole//\\\\/\\\\\\\\}//:/\\\\:}) partial=(\${\${partial//\\\\/\\\\\\\\}//:/\\\\:})
  whole_labels=(\${\${\${whole#*$tab}%$tab}/$tab/:}) whole=("\${(@)whole%%$tab*}")
  partial_labels=(\${\${\${partial#*$tab}%$tab}/$tab/:}) partial=("\${(@)partial%%$tab*}")
  _describe argument whole_labels whole -- partial_labels partial -S ''
}
`;
}

/** Wraps each runner's completion. zsh allows one for each command, so ours replaces it and calls it for other lines. */
function runners(): string {
  return `
${SHARED}_ask_local() {
  local line=${TYPED} npm=${quoteFor(NPM_EXEC.pattern, 'zsh')}
  local folder=\${PWD:A} name pattern MATCH MBEGIN MEND
  local -a match mbegin mend
  setopt local_options no_bash_rematch
  [[ $line =~ $npm ]] && line=npx${NPM_EXEC.groups.map((group) => `$match[${group}]`).join('')}
  for name pattern in $${SHARED}_programs; do
    [[ $line =~ $pattern ]] || continue
    line="'${VIA}$match[2]' \${line#"$MATCH"}"
    until [[ -x $folder/node_modules/.bin/$name ]]; do
      if [[ $match[2] == yarn* && -f $folder/.pnp.cjs ]]; then
        ${SHARED}_ask "$line" node -e ${quoteFor(START_IN_PNP, 'zsh')} "$folder/" "$name"
        return 0
      fi
      [[ $folder == */* ]] || return 1
      folder=\${folder%/*}
    done
    ${SHARED}_ask "$line" "$folder/node_modules/.bin/$name"
    return 0
  done
  return 1
}

${SHARED}_runner() {
  ${SHARED}_ask_local && return $(( compstate[nmatches] == 0 ))
  local before=$${SHARED}_before[$service]
  # A script of another format may wrap this one and be wrapped by it.
  [[ $${SHARED}_inside != $service ]] || before=
  local ${SHARED}_inside=$service
  eval "\${before:-$_comps[-default-]}" # As zsh itself calls it.
}

typeset -gA ${SHARED}_before
() {
  local runner
  for runner in ${RUNNERS.join(' ')}; do
    [[ \${_comps[$runner]-} == ${SHARED}_runner ]] || ${SHARED}_before[$runner]=\${_comps[$runner]-}
    compdef ${SHARED}_runner $runner
  done
}
`;
}
