// The completion script for fish.
import { GUARD_OPTION, LINE, REPLY_PREFIX, REQUEST, VERSION, VIA } from '../protocol.js';
import { quoteFor, type Program, SHARED } from './names.js';
import { NPM_EXEC, RUNNERS, START_IN_PNP } from './runners.js';

/** Registers the program's function, and defines the shared ones. */
export function fish({ name, pattern, handler }: Program): string {
  return `
function ${handler}
    set -l program (commandline -opc | string replace -r '^~/' "$HOME/")[1]
    contains -- ${name} (string replace -rf '.*/' '' -- $program); and test -x "$program"; or set program ${name}
    # fish does not look into an alias that ends in its own name.
    functions -q -- $program; and set -l runner (functions -- $program | string match -r '^\\s*(${RUNNERS.join('|')}) ')
    and set program (${SHARED}_find ${name} $runner[2]; or printf %s ${name})
    command -q -- $program[1]; and ${SHARED}_ask (commandline -pc | string collect) $program
end
complete -c (string escape -- ${name}) -e
complete -c (string escape -- ${name}) -f -a '(${handler})'
set -ga ${SHARED}_names ${name}
set -ga ${SHARED}_patterns ${pattern}
${ask()}${runners()}`;
}

/** Defines `_ask LINE COMMAND…`, which runs the program and prints its candidates. It has no loop, which would be slow. */
function ask(): string {
  return `
function ${SHARED}_ask -a line
    set -lx ${REQUEST} ${VERSION}:fish
    set -lx ${LINE} $line
    set -l reply (command $argv[2..-1] ${GUARD_OPTION} </dev/null 2>/dev/null | string match '${REPLY_PREFIX}'\\t'*')
    set -q reply[1]; or return
    string replace -r '^(?:[^\\t]*\\t){2}([^\\t]*)\\t[^\\t]*' '$1' -- $reply
    # fish puts a space after a lone candidate, unless it ends in one of these.
    set -q reply[2]; or string replace -rf '^${REPLY_PREFIX}\\tpartial\\t([^\\t]*[^\\t/=@:.,-])\\t.*' '$1…' -- $reply
end
`;
}

/** Completes a project's own program after a runner. fish allows many completions for a command, so ours is just added. */
function runners(): string {
  return `
function ${SHARED}_find -a name runner
    set -l folder (pwd -P)
    while not test -x "$folder/node_modules/.bin/$name"
        if string match -q 'yarn*' -- $runner; and test -f "$folder/.pnp.cjs"
            printf '%s\\n' node -e ${quoteFor(START_IN_PNP, 'fish')} "$folder/" $name
            return 0
        end
        set folder (string replace -r '/[^/]*$' '' -- $folder); or return 1
    end
    printf %s "$folder/node_modules/.bin/$name"
end

function ${SHARED}_runner
    set -l line (commandline -pc | string collect)
    set line (string replace -r '^(\\w+=\\S* +)*' '' -- $line | string collect)
    set line (string replace -r ${quoteFor(`(?s)${NPM_EXEC.pattern}`, 'fish')} '${NPM_EXEC.replacement}' -- $line | string collect)
    for name in $${SHARED}_names
        set -l pattern $${SHARED}_patterns[(contains -i -- $name $${SHARED}_names)]
        set -l start (string match -r -- $pattern $line)[1]
        set -q start[1]; or continue
        set -l program (${SHARED}_find $name (string replace -r -- $pattern '$2' $start)); or return 1
        test "$argv" = --test; or ${SHARED}_ask (string replace -r -- $pattern "'${VIA}\\$2' " $line | string collect) $program
        return 0
    end
    return 1
end
${RUNNERS.map((runner) => `set -q ${SHARED}_names[2]; or complete -c ${runner} -n '${SHARED}_runner --test' -f -a '(${SHARED}_runner)'\n`).join('')}`;
}
