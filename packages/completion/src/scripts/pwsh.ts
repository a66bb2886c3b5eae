// The completion script for PowerShell. It uses only the syntax of Windows PowerShell 5.1.
import { GUARD_OPTION, LINE, REPLY_PREFIX, REPLACES, REQUEST, VERSION, VIA } from '../protocol.js';
import { quoteFor, type Program } from './names.js';
import { NPM_EXEC, RUNNERS, START_IN_PNP } from './runners.js';

/**
 * Wraps `TabExpansion2`, the function behind TAB, and passes other programs' lines on to the previous one.
 * `Register-ArgumentCompleter` could not choose the text to replace, keep file names out, or pass a line on to npm's own
 * completer. The script is a module with one variable, because the wrapped function would offer our variables as the user's.
 */
export function pwsh({ name, pattern }: Program): string {
  return `
$null = New-Module -ArgumentList $function:TabExpansion2 -ScriptBlock {
  $_spargear_before = $args[0]
  Set-StrictMode -Off
  Export-ModuleMember
${find(name, pattern)}${ask()}${complete()}
  $function:global:TabExpansion2 = {
    foreach ($_spargear_answer in Complete-SpargearLine @args) { return $_spargear_answer }
    & $_spargear_before @args
  }
}
`;
}

/** Defines `Find-SpargearProgram`, which returns the command that starts the program and the line to send it, or nothing. */
function find(name: string, pattern: string): string {
  return `
  function Find-SpargearFile($path) {
    $ExecutionContext.InvokeCommand.GetCommand($path, [Management.Automation.CommandTypes]'Application, ExternalScript')
  }

  function Find-SpargearProgram($typed, $rest) {
    $name = ${name}
    $alias = if ($typed -match '^\\w[\\w.-]*$') { Get-Item -LiteralPath "alias:$typed" -ErrorAction Ignore }
    if ($alias) { $typed = $alias.Definition }
    $file = $typed -replace '^.*[\\\\/]'
    $names = $file, ($file -replace '\\.(ps1|cmd|bat|exe)$')
    if ($names -ccontains $name -or ([IO.Path]::DirectorySeparatorChar -eq '\\' -and $names -contains $name)) {
      $program = Find-SpargearFile $typed
      if ($program) { return @{ Start = @($program); Line = 'program' + $rest } }
    }
    if (${RUNNERS.map((runner) => `'${runner}'`).join(', ')} -notcontains $names[1]) { return }

    $line = $names[1].ToLowerInvariant() + $rest -creplace ${quoteFor(`(?s)${NPM_EXEC.pattern}`, 'pwsh')}, '${NPM_EXEC.replacement}'
    $runner = [regex]::Match($line, ${pattern})
    if (-not $runner.Success) { return }
    $line = "'${VIA}$($runner.Groups[2].Value)' " + $line.Substring($runner.Length)
    $folder = $ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath
    for (; $folder; $folder = [IO.Path]::GetDirectoryName($folder)) {
      foreach ($extension in '.ps1', '.cmd', '.exe', '') {
        $path = [IO.Path]::Combine($folder, 'node_modules', '.bin', $name + $extension)
        if (-not [IO.File]::Exists($path)) { continue }
        # PowerShell first reads a folder such as [id] as a pattern, which may lead to another project.
        $program = Find-SpargearFile $path
        if ($program.Path -eq $path) { return @{ Start = @($program); Line = $line } }
      }
      if ($names[1] -eq 'yarn' -and [IO.File]::Exists("$folder/.pnp.cjs")) {
        $launcher = ${quoteFor(START_IN_PNP, 'pwsh')}
        return @{ Start = (Find-SpargearFile node), '-e', $launcher, $folder, $name; Line = $line }
      }
    }
  }
`;
}

/** Defines `Request-SpargearReply`. It starts the program with `&`, which suits `.ps1` shims too, and restores what that changes. */
function ask(): string {
  return `
  function Request-SpargearReply($program) {
    $ErrorActionPreference = 'SilentlyContinue'
    $PSNativeCommandUseErrorActionPreference = $false
    $status = Get-Variable LASTEXITCODE -Scope Global -ErrorAction Ignore
    $saved = $env:${REQUEST}, $env:${LINE}, $status.Value, $global:Error.ToArray()
    $words = @($program.Start | Select-Object -Skip 1) + '${GUARD_OPTION}'
    try {
      $env:${REQUEST} = '${VERSION}:pwsh'
      $env:${LINE} = $program.Line
      $reply = '' | & $program.Start[0] @words 2>$null
      [regex]::Unescape((@($reply) -cmatch '^(${REPLY_PREFIX}|${REPLACES})\\t') -join "\`n")
    } catch {
      ''
    } finally {
      $env:${REQUEST}, $env:${LINE}, $global:LASTEXITCODE, $errors = $saved
      if (-not $status) { Remove-Variable LASTEXITCODE -Scope Global }
      $global:Error.Clear()
      $global:Error.AddRange($errors)
    }
  }
`;
}

/** Defines `Complete-SpargearLine`, which returns the completions, or nothing if the line is another program's. */
function complete(): string {
  return `
  function Complete-SpargearLine($inputScript, $cursorColumn = $inputScript.Length) {
    if ($inputScript -isnot [string]) { return }
    $line = $inputScript.Substring(0, $cursorColumn)
    # With a letter at the cursor, an empty word is part of its command too.
    $tree = [Management.Automation.Language.Parser]::ParseInput($line + 'x', [ref]$null, [ref]$null)
    $isAtCursor = { $args[0] -is [Management.Automation.Language.CommandAst] -and $args[0].Extent.EndOffset -gt $line.Length }
    $command = @($tree.FindAll($isAtCursor, $true))[-1]
    if (-not $command -or -not $command.GetCommandName()) { return }
    $nameEnd = $command.CommandElements[0].Extent.EndOffset
    if ($nameEnd -gt $line.Length) { return }
    $program = Find-SpargearProgram $command.GetCommandName() $line.Substring($nameEnd)
    if (-not $program) { return }

    $results = [Collections.ObjectModel.Collection[Management.Automation.CompletionResult]]::new()
    $value = [Management.Automation.CompletionResultType]::ParameterValue
    # PSReadLine leaves the cursor inside the quotes of a folder.
    $folder = [Management.Automation.CompletionResultType]::ProviderContainer
    $start = $end = $line.Length
    foreach ($row in (Request-SpargearReply $program).Split([char]10)) {
      $fields = $row.Split([char]9)
      if ($fields[0] -eq '${REPLY_PREFIX}') {
        $type = if ($fields[1] -eq 'folder') { $folder } else { $value }
        $tip = if ($fields[4]) { $fields[4] } else { $fields[3] }
        $results.Add([Management.Automation.CompletionResult]::new($fields[2], $fields[3], $type, $tip))
      } elseif ($fields[0]) {
        $start -= $fields[1]
        if ($fields[2] -and [string]$inputScript[$end] -ceq $fields[2]) { $end++ }
      }
    }
    # PowerShell goes on completing its own variables.
    if ($results.Count -eq 0 -and $line -match '\\$\\{?[\\w:.]*$') { return }
    [Management.Automation.CommandCompletion]::new($results, -1, $start, $end - $start)
  }
`;
}
