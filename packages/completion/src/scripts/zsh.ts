import { GUARD, LINE, MARK, REQUEST, VERSION } from '../protocol.js';
import { NPX_OPTIONS, SHARED } from './names.js';

export function zsh(name: string, handler: string): string {
  return `
${handler}() {
  local program=\${\${(Q)words[1]}/#\\~\\//$HOME/}
  [[ $program == */${name} && -x $program ]] || program=${name}
  whence -p -- "$program" >/dev/null && ${SHARED}_ask "$program" 1
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i; }
compdef ${handler} ${name}
typeset -ga ${SHARED}_names
${SHARED}_names+=(${name})
${ask()}${npx()}`;
}

/** Takes the program, and the place of its name among the words. Works on whole arrays, since a loop is slow. */
function ask(): string {
  return `
${SHARED}_ask() {
  local line="\${(j: :)words[$2,CURRENT-1]} $QIPREFIX$IPREFIX$PREFIX"
  local tab=$'\\t'
  local -a lines whole whole_labels partial partial_labels
  lines=(\${(f)"$(${REQUEST}=${VERSION}:zsh ${LINE}=$line command "$1" ${GUARD} </dev/null 2>/dev/null)"})
  whole=(\${\${(M)lines:#${MARK}\${tab}word$tab*}#*$tab*$tab})
  partial=(\${\${(M)lines:#${MARK}\${tab}partial$tab*}#*$tab*$tab})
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

/** A command has one completion in zsh, so ours takes npx's place and calls the old one for every other line. */
function npx(): string {
  return `
${SHARED}_npx() {
  local at=2 folder=\${PWD:A} name
  while [[ $words[at] == (${NPX_OPTIONS.join('|')}) ]]; do (( at++ )); done
  for name in $${SHARED}_names; do
    [[ $at -lt $CURRENT && $name == "\${(Q)words[at]}" ]] || continue
    while [[ $folder == */* && ! -x $folder/node_modules/.bin/$name ]]; do folder=\${folder%/*}; done
    [[ -x $folder/node_modules/.bin/$name ]] || break
    ${SHARED}_ask "$folder/node_modules/.bin/$name" $at
    return
  done
  eval "\${${SHARED}_npx_before:-$_comps[-default-]}" # As zsh itself calls it.
}
[[ \${_comps[npx]-} == ${SHARED}_npx ]] || typeset -g ${SHARED}_npx_before=\${_comps[npx]-}
compdef ${SHARED}_npx npx
`;
}
