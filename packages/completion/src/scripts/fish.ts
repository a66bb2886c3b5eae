import { GUARD, LINE, MARK, REQUEST, VERSION } from '../protocol.js';
import { NPX_OPTIONS, SHARED } from './names.js';

export function fish(name: string, handler: string): string {
  return `
function ${handler}
    set -l program (commandline -opc | string replace -r '^~/' "$HOME/")[1]
    contains -- ${name} (string replace -rf '.*/' '' -- $program); and test -x "$program"; or set program ${name}
    # fish does not look into an alias that ends in its own name.
    functions -q -- $program; and functions -- $program | string match -qr '^\\s*npx '
    and set program (${SHARED}_find ${name}; or printf %s ${name})
    command -q -- $program; and ${SHARED}_ask $program (commandline -pc | string collect)
end
complete -c (string escape -- ${name}) -e
complete -c (string escape -- ${name}) -f -a '(${handler})'
set -ga ${SHARED}_names ${name}
${ask()}${npx()}`;
}

/** Works on the whole reply at once, since a loop is slow. */
function ask(): string {
  return `
function ${SHARED}_ask -a program line
    set -lx ${REQUEST} ${VERSION}:fish
    set -lx ${LINE} $line
    set -l reply (command $program ${GUARD} </dev/null 2>/dev/null | string match '${MARK}'\\t'*')
    set -q reply[1]; or return
    string replace -r '^(?:[^\\t]*\\t){2}([^\\t]*)\\t[^\\t]*' '$1' -- $reply
    # fish puts a space after a lone candidate, unless it ends in one of these.
    set -q reply[2]; or string replace -rf '^${MARK}\\tpartial\\t([^\\t]*[^\\t/=@:.,-])\\t.*' '$1…' -- $reply
end
`;
}

/** fish keeps all of a command's completions, so ours is added beside npx's own. */
function npx(): string {
  return `
function ${SHARED}_find -a name
    set -l folder (pwd -P)
    while not test -x "$folder/node_modules/.bin/$name"
        set folder (string replace -r '/[^/]*$' '' -- $folder); or return 1
    end
    printf %s "$folder/node_modules/.bin/$name"
end

function ${SHARED}_npx
    set -l line (commandline -pc | string collect)
    set -l found (string match -r '(?s)^(?:\\w+=\\S* +)*\\S*npx(?: +(?:${NPX_OPTIONS.join('|')}))* +((\\S+) .*)' -- $line)
    set -q found[3]; and contains -- $found[-1] $${SHARED}_names; or return 1
    set -l program (${SHARED}_find $found[-1]); or return 1
    test "$argv" = --test; or ${SHARED}_ask $program $found[2]
end
set -q ${SHARED}_names[2]; or complete -c npx -n '${SHARED}_npx --test' -f -a '(${SHARED}_npx)'
`;
}
