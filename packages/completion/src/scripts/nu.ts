// The completion script for Nushell.
import { GUARD_OPTION, LINE, REPLY_PREFIX, REQUEST, VERSION, VIA } from '../protocol.js';
import { quoteFor, type Program } from './names.js';
import { NPM_EXEC, START_IN_PNP } from './runners.js';

/**
 * Wraps Nushell's completer for external commands, and passes other programs' lines on to the previous completer.
 * An `extern` declaration would miss `./bin/NAME` and `npx NAME`, and can change how the program gets its arguments.
 */
export function nu({ name, pattern }: Program): string {
  return `
$env.config.completions.external.completer = do {
  let name = ${name}
  let pattern = ${pattern}
  let before = $env.config.completions.external.completer?
  {|spans|
    let typed = $spans.0 | str replace -r '^[\`"](.*)[\`"]$' '$1'
    let command = $typed | path basename | str replace -r '(?i)\\.(exe|cmd|bat)$' ''
    let line = $spans | update 0 $command | str join ' ' | str replace -r ${quoteFor(`(?s)${NPM_EXEC.pattern}`, 'nu')} '${NPM_EXEC.replacement}'
    let file = {|path| which --all $path | where type == external | each { [$in.path] } }
    let is_local = $line =~ $pattern
    let starts = if $is_local {
      let folders = $env.PWD | path expand | path split
      ($folders | length)..1 | each {|depth|
        let folder = $folders | first $depth | path join
        let in_pnp = $command == yarn and ($folder | path join .pnp.cjs | path exists)
        do $file ($folder | path join node_modules .bin $name)
        | append (if $in_pnp { [[node -e ${quoteFor(START_IN_PNP, 'nu')} $folder $name]] } else { [] })
      } | flatten
    } else if $name in [$command ($typed | path basename)] {
      do $file (if $typed == ($typed | path basename) { $typed } else { $typed | path expand --no-symlink })
    } else { [] }
    let start = $starts | get 0?
    if $start == null { return (if $before != null { do $before $spans }) }

    let line = if $is_local { $line | str replace -r $pattern "'${VIA}$2' " } else { $spans | update 0 program | str join ' ' }
    let request = {${REQUEST}: '${VERSION}:nu', ${LINE}: $line}
    try {
      with-env $request { '' | ^$start.0 ...($start | skip 1) ${GUARD_OPTION} | complete | get stdout }
      | lines
      | parse "${REPLY_PREFIX}\\t{kind}\\t{value}\\t{display_override}\\t{description}"
      | reject kind
      | default --empty null description
    } catch { [] }
  }
}
`;
}
