import { GUARD, LINE, MARK, REQUEST, VERSION } from '../protocol.js';
import { NPX_OPTIONS } from './names.js';

/**
 * Wraps the completer for external commands, and passes other lines on to the one that was there.
 * An `extern` would not be asked for `./bin/NAME` or `npx NAME`, and can change how the program's arguments are read.
 */
export function nu(name: string): string {
  return `
$env.config.completions.external.completer = do {
  let name = ${name}
  let before = $env.config.completions.external.completer?
  {|spans|
    let typed = $spans.0 | str replace -r '^[\`"](.*)[\`"]$' '$1'
    let command = $typed | path basename | str replace -r '(?i)\\.(exe|cmd|bat)$' ''
    let words = if $command == npx {
      $spans | skip 1 | skip while { $in in ${JSON.stringify(NPX_OPTIONS)} }
    } else { $spans }
    let places = if $command == npx and ($words | length) > 1 and $words.0 == $name {
      let folders = $env.PWD | path expand | path split
      ($folders | length)..1 | each {|depth| $folders | first $depth | path join | path join node_modules .bin $name }
    } else if $name in [$command ($typed | path basename)] {
      [(if $typed == ($typed | path basename) { $typed } else { $typed | path expand --no-symlink })]
    } else { [] }
    let program = $places | each { which --all $in | where type == external } | flatten | get 0?.path
    if $program == null { return (if $before != null { do $before $spans }) }

    let request = {${REQUEST}: '${VERSION}:nu', ${LINE}: ($words | update 0 program | str join ' ')}
    try {
      with-env $request { '' | ^$program ${GUARD} | complete | get stdout }
      | lines
      | parse "${MARK}\\t{kind}\\t{value}\\t{display_override}\\t{description}"
      | reject kind
      | default --empty null description
    } catch { [] }
  }
}
`;
}
