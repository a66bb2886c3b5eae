// The scripts only carry the line to the program and the candidates back. They never `eval`, and what needs thought
// is left to the program, where a fix reaches users who installed long ago.
import { GUARD, LINE, MARK, REQUEST, TAIL, VERSION } from './protocol.js';
import { literal, slug } from './quoting.js';
import type { Shell } from './shells.js';

/** The script that makes `shell` complete the program named `prog`. */
export function scriptFor(prog: string, shell: Shell): string {
  // `-` is legal in a function's name only outside bash's POSIX mode.
  const handler = `_spargear_${slug(prog).replaceAll('-', '__')}`;
  const body = { bash, zsh, fish }[shell](literal(prog, shell), handler);
  return `# Tab completion for ${shell}, written by spargear. Format ${VERSION}.${body}`;
}

/** The line of a start-up file that loads the script straight from the program. */
export function sourceLine(prog: string, shell: Shell): string {
  const print = `${literal(prog, shell)} --completion ${shell}`;
  return shell === 'fish' ? `${print} | source` : `eval "$(${print})"`;
}

// Each runs the program by its name, or by the path that was typed for it: `./bin/NAME`.

function bash(name: string, handler: string): string {
  return `
${handler}() {
  local program=\${1/#\\~\\//$HOME/} line
  [[ $program == */${name} && -x $program ]] || program=${name}
  COMPREPLY=()
  type -- "$program" &>/dev/null || return 0
  while IFS= read -r line; do
    [[ $line == ${MARK}$'\\t'* ]] || continue
    [[ $line == ${MARK}$'\\t'partial* ]] && compopt -o nospace 2>/dev/null
    line=\${line#*$'\\t'*$'\\t'}
    COMPREPLY+=("\${line%%$'\\t'*}")
  done <<<"$(${REQUEST}=${VERSION}:bash:\${COMP_TYPE-} ${LINE}=\${COMP_LINE:0:COMP_POINT} \\
    ${TAIL}=\${2-} "$program" ${GUARD} </dev/null 2>/dev/null)"
  return 0
}
complete -F ${handler} -- ${name}
`;
}

function zsh(name: string, handler: string): string {
  return `
${handler}() {
  local program=\${\${(Q)words[1]}/#\\~\\//$HOME/} line
  local -a fields whole whole_labels partial partial_labels
  [[ $program == */${name} && -x $program ]] || program=${name}
  whence -- "$program" >/dev/null || return 1
  line="\${(j: :)words[1,CURRENT-1]} $QIPREFIX$IPREFIX$PREFIX"
  for line in "\${(@f)$(${REQUEST}=${VERSION}:zsh ${LINE}=$line \\
    "$program" ${GUARD} </dev/null 2>/dev/null)}"; do
    fields=("\${(@ps:\\t:)line}")
    [[ $fields[1] == ${MARK} ]] || continue
    fields[3,4]=("\${(@)\${(@)fields[3,4]//\\\\/\\\\\\\\}//:/\\\\:}")
    if [[ $fields[2] == partial ]]; then
      partial+=("$fields[3]") partial_labels+=("$fields[4]\${fields[5]:+:$fields[5]}")
    else
      whole+=("$fields[3]") whole_labels+=("$fields[4]\${fields[5]:+:$fields[5]}")
    fi
  done
  compset -P '*/'
  _describe argument whole_labels whole -- partial_labels partial -S ''
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i; }
compdef ${handler} ${name}
`;
}

function fish(name: string, handler: string): string {
  return `
function ${handler}
    set -l program (commandline -opc | string replace -r '^~/' "$HOME/")[1]
    contains -- ${name} (string replace -rf '.*/' '' -- $program); and test -x "$program"; or set program ${name}
    type -q -- $program; or return
    set -lx ${REQUEST} ${VERSION}:fish
    set -lx ${LINE} (commandline -pc | string collect)
    set -l reply ($program ${GUARD} </dev/null 2>/dev/null | string match '${MARK}'\\t'*')
    for line in $reply
        set -l fields (string split \\t -- $line)
        printf '%s\\t%s\\n' $fields[3] $fields[5]
        # fish puts a space after a lone candidate, unless it ends in one of these.
        if test (count $reply) = 1 -a $fields[2] = partial; and not string match -qr '[/=@:.,-]$' -- $fields[3]
            printf '%s…\\n' $fields[3]
        end
    end
end
complete -c (string escape -- ${name}) -e
complete -c (string escape -- ${name}) -f -a '(${handler})'
`;
}
