// The German catalogue. Its keys are the texts in the packages' messages.ts files, and a test keeps them in step.
// A text that several packages use is listed under the first.
/* eslint-disable max-lines -- a table of data, with an entry for each text */
import type { Catalogue } from './catalogue.js';

/**
 * The texts of spargear and its plugins in German. They are model-written, and no native speaker has reviewed them.
 * @example
 * ```ts
 * parser.use(i18n({ de }));
 * ```
 */
export const de: Catalogue = {
  // @spargear/core
  'error:': 'Fehler:',
  'warning:': 'Warnung:',
  'argument {argument}: {error}': 'Argument {argument}: {error}',
  'argument {argument} (from {origin}): {error}': 'Argument {argument} (aus {origin}): {error}',
  '{error}; {hint}': '{error}; {hint}',
  '{error} ({reason})': '{error} ({reason})',
  '{error} (choose from {choices})': '{error} (zur Auswahl: {choices})',
  '{list} and {count} more': '{list} und {count} weitere',
  '{text}… ({count} characters)': '{text}… ({count} Zeichen)',
  'unrecognized arguments: {arguments}': 'unbekannte Argumente: {arguments}',
  'unknown option {option}': 'unbekannte Option {option}',
  'unknown command {command}': 'unbekannter Befehl {command}',
  'a command is required': 'ein Befehl ist erforderlich',
  'ambiguous option: {option} could match {matches}': 'mehrdeutige Option: {option} passt auf {matches}',
  'expected one argument': 'erwartet wird ein Argument',
  'expected 1 argument': 'erwartet wird 1 Argument',
  'expected {count} arguments': 'erwartet werden {count} Argumente',
  'expected at least one argument': 'erwartet wird mindestens ein Argument',
  'takes no value, but was given {value}': 'nimmt keinen Wert an, erhielt aber {value}',
  'expected true or false, not {value}': 'erwartet wird true oder false, nicht {value}',
  'invalid value: {value}': 'ungültiger Wert: {value}',
  'invalid {type} value: {value}': 'ungültiger Wert vom Typ {type}: {value}',
  'invalid value': 'ungültiger Wert',
  'invalid choice: {value}': 'ungültige Auswahl: {value}',
  'the following arguments are required: {arguments}': 'folgende Argumente sind erforderlich: {arguments}',
  'one of the arguments {arguments} is required': 'eines der Argumente {arguments} ist erforderlich',
  'not allowed with argument {other}': 'nicht zusammen mit Argument {other} erlaubt',
  'not allowed with argument {other} (from {origin})': 'nicht zusammen mit Argument {other} (aus {origin}) erlaubt',
  'cannot read arguments from {path}: {reason}': 'aus {path} können keine Argumente gelesen werden: {reason}',
  'a cycle of aliases: {aliases}': 'die Aliasse bilden eine Schleife: {aliases}',
  'did you mean {word}?': 'meinten Sie {word}?',
  'if {word} is the value, write {usage}': 'falls {word} der Wert ist, schreiben Sie {usage}',
  '{option} is an option of {command}, so it goes after that':
    '{option} ist eine Option von {command} und gehört daher dahinter',
  '{option} goes before {command}': '{option} gehört vor {command}',
  '{option} took {word}; if that is not its value, put it before {option}':
    '{option} hat {word} übernommen; falls das nicht sein Wert ist, schreiben Sie es vor {option}',
  'it has a long dash, so write {option} with plain hyphens':
    'das ist ein Gedankenstrich; schreiben Sie {option} mit einfachen Bindestrichen',
  '{option} and its value are in one argument, so remove the quotes around them or join them with =':
    '{option} und der Wert stehen in einem Argument; entfernen Sie die Anführungszeichen oder verbinden Sie beide mit =',
  'put -- before {word}': 'setzen Sie -- vor {word}',
  'a shell does not treat curly quotes as quotes, so type straight ones':
    'die Shell erkennt typografische Anführungszeichen nicht; verwenden Sie gerade',
  'its default': 'dem Standardwert',
  '{path}, whose line {line} was dropped as a blank line at the end':
    '{path}, deren Zeile {line} als Leerzeile am Ende entfiel',
  int: 'Ganzzahl',
  float: 'Gleitkommazahl',
  bigint: 'Ganzzahl',
  'expected a whole number': 'erwartet wird eine ganze Zahl',
  'expected a number': 'erwartet wird eine Zahl',
  'expected a number, such as 2.5 or 1e-3': 'erwartet wird eine Zahl, etwa 2.5 oder 1e-3',
  "too large to keep exact; that needs the type 'bigint'":
    "zu groß, um exakt zu bleiben; dafür ist der Typ 'bigint' nötig",
  'too large for a floating-point number': 'zu groß für eine Gleitkommazahl',
  'expected true or false, yes or no, on or off, 1 or 0':
    'erwartet wird true oder false, yes oder no, on oder off, 1 oder 0',
  'expected KEY=VALUE': 'erwartet wird SCHLÜSSEL=WERT',
  'expected a single value': 'erwartet wird ein einzelner Wert',
  'expected a count': 'erwartet wird eine Anzahl',
  'no such file or directory': 'Datei oder Verzeichnis nicht gefunden',
  'is a directory': 'ist ein Verzeichnis',
  'not a directory': 'ist kein Verzeichnis',
  'permission denied': 'keine Berechtigung',
  'operation not permitted': 'Vorgang nicht erlaubt',
  'file already exists': 'die Datei existiert bereits',
  'read-only file system': 'das Dateisystem ist schreibgeschützt',
  'no space left on device': 'kein Speicherplatz mehr auf dem Gerät',
  'option {name} is deprecated': 'die Option {name} ist veraltet',
  'argument {name} is deprecated': 'das Argument {name} ist veraltet',
  'command {name} is deprecated': 'der Befehl {name} ist veraltet',
  '{warning}: {advice}': '{warning}: {advice}',
  'use {option}': 'verwenden Sie {option}',
  '{warning} (from {origin})': '{warning} (aus {origin})',
  'show this help message and exit': 'diese Hilfe anzeigen und beenden',
  "show program's version number and exit": 'die Programmversion anzeigen und beenden',
  'usage: ': 'Aufruf: ',
  'positional arguments': 'Positionsargumente',
  options: 'Optionen',
  'global options': 'Globale Optionen',
  commands: 'Befehle',
  subcommands: 'Unterbefehle',
  examples: 'Beispiele',
  '{title}:': '{title}:',
  '{label}: {text}': '{label}: {text}',
  default: 'Standard',
  'one of': 'zur Auswahl',
  repeatable: 'wiederholbar',
  'see {command} for all options': 'alle Optionen zeigt {command}',
  'see {command} for the options of the default command': 'die Optionen des Standardbefehls zeigt {command}',
  'not valid {encoding} text': 'kein gültiger {encoding}-Text',
  '{reason} on line {line}; convert the file to UTF-8': '{reason} in Zeile {line}; wandeln Sie die Datei in UTF-8 um',
  '{reason} on line {line}; convert the file to UTF-8 with a byte-order mark':
    '{reason} in Zeile {line}; wandeln Sie die Datei in UTF-8 mit Byte-Order-Mark um',
  'no file matches this pattern': 'keine Datei passt zu diesem Muster',

  // @spargear/commands
  'show the help of a command': 'die Hilfe zu einem Befehl anzeigen',
  'a command, and any below it': 'ein Befehl, gegebenenfalls mit Unterbefehlen',
  'ambiguous command: {name} could match {candidates}': 'mehrdeutiger Befehl: {name} passt auf {candidates}',
  aliases: 'Aliasse',
  '{name} is an alias for: {expansion}': '{name} ist ein Alias für: {expansion}',
  'the aliases must be an object, such as {example}': 'die Aliasse müssen ein Objekt sein, etwa {example}',
  '{name} cannot be the name of an alias': '{name} ist als Name eines Alias nicht erlaubt',
  'the alias {name} must be an array of one or more words, such as {example}':
    'der Alias {name} muss ein Array aus mindestens einem Wort sein, etwa {example}',
  'external commands': 'Externe Befehle',
  'external command': 'externer Befehl',
  '{name} is an external command; try {command}': '{name} ist ein externer Befehl; versuchen Sie {command}',
  'option {option} is not passed to the external command {name}':
    'die Option {option} wird nicht an den externen Befehl {name} weitergegeben',
  'cannot run {file}: {reason}': '{file} kann nicht ausgeführt werden: {reason}',
  'its interpreter was not found': 'der Interpreter wurde nicht gefunden',
  'cannot pass {character} safely to the batch file {file}':
    '{character} kann nicht sicher an die Batchdatei {file} übergeben werden',

  // @spargear/completion
  'print the tab-completion script for bash, zsh, fish, nu or pwsh':
    'das Skript zur Tab-Vervollständigung für bash, zsh, fish, nu oder pwsh ausgeben',
  'set up tab completion in your shell': 'die Tab-Vervollständigung in Ihrer Shell einrichten',
  'remove tab completion from your shells': 'die Tab-Vervollständigung aus Ihren Shells entfernen',
  'Added lines to {path}': 'Zeilen zu {path} hinzugefügt',
  'Added a line to {path}': 'Eine Zeile zu {path} hinzugefügt',
  'Wrote {path}': '{path} geschrieben',
  'Start a new {shell} to use completion.': 'Starten Sie {shell} neu, um die Vervollständigung zu nutzen.',
  'If it says that running scripts is disabled, allow your own with: {command}':
    'Falls das Ausführen von Skripten deaktiviert ist, erlauben Sie Ihre eigenen mit: {command}',
  'Completion for {shell} is already installed. Nothing changed.':
    'Die Vervollständigung für {shell} ist bereits installiert. Nichts wurde geändert.',
  'Removed {path}': '{path} entfernt',
  'Removed a line from {path}': 'Eine Zeile aus {path} entfernt',
  'Completion is not installed. Nothing changed.':
    'Die Vervollständigung ist nicht installiert. Nichts wurde geändert.',
  'Completion for {shell} is not installed. Nothing changed.':
    'Die Vervollständigung für {shell} ist nicht installiert. Nichts wurde geändert.',
  'there is no completion for your shell, {shell}; name bash, zsh, fish, nu or pwsh after --install-completion':
    'für Ihre Shell {shell} gibt es keine Vervollständigung; geben Sie nach --install-completion bash, zsh, fish, nu oder pwsh an',
  'SHELL is not set; name bash, zsh, fish, nu or pwsh after --install-completion':
    'SHELL ist nicht gesetzt; geben Sie nach --install-completion bash, zsh, fish, nu oder pwsh an',
  'cannot find your home folder; set HOME': 'Ihr Home-Verzeichnis wurde nicht gefunden; setzen Sie HOME',
  'this copy cannot install completion by itself. To set it up by hand:\n{steps}':
    'diese Kopie kann die Vervollständigung nicht selbst installieren. So richten Sie sie von Hand ein:\n{steps}',
  'cannot change {path}: {reason}. To set it up by hand:\n{steps}':
    '{path} kann nicht geändert werden: {reason}. So richten Sie die Vervollständigung von Hand ein:\n{steps}',
  'cannot remove {path}: {reason}': '{path} kann nicht entfernt werden: {reason}',
  'cannot remove a line from {path}: {reason}': 'aus {path} kann eine Zeile nicht entfernt werden: {reason}',
  'it is signed': 'die Datei ist signiert',
  'For {shell}, add this line to {path}:\n  {line}': 'Fügen Sie für {shell} diese Zeile zu {path} hinzu:\n  {line}',
  'For nu, add the output of --completion nu to the end of config.nu.':
    'Hängen Sie für nu die Ausgabe von --completion nu an das Ende von config.nu an.',

  // @spargear/config
  'read settings from this file': 'Einstellungen aus dieser Datei lesen',
  'read settings from this file, instead of {files}': 'Einstellungen aus dieser Datei lesen statt aus {files}',
  env: 'Variable',
  '{first} or {second}': '{first} oder {second}',
  '{first} and {second}': '{first} und {second}',
  'environment variable {name}': 'Umgebungsvariable {name}',
  '{name} in env file {path}': '{name} in der Env-Datei {path}',
  '{key} in config file {path}': '{key} in der Konfigurationsdatei {path}',
  '{origin} is deprecated: use {replacement}': '{origin} ist veraltet: verwenden Sie {replacement}',
  '{origin} is ignored, because its value is not valid for {argument}':
    '{origin} wird ignoriert, da der Wert für {argument} ungültig ist',
  '{origin} and {fileVariable} are both set; remove one of them':
    '{origin} und {fileVariable} sind beide gesetzt; entfernen Sie eine davon',
  'file {path} (from {origin}): {reason}': 'Datei {path} (aus {origin}): {reason}',
  'env file {path}: {reason}': 'Env-Datei {path}: {reason}',
  'expected NAME=VALUE at line {line}': 'in Zeile {line} wird NAME=WERT erwartet',
  'the value at line {line} must end with its closing quote':
    'der Wert in Zeile {line} muss mit seinem schließenden Anführungszeichen enden',
  'not valid UTF-8 text on line {line}; convert the file to UTF-8':
    'kein gültiger UTF-8-Text in Zeile {line}; wandeln Sie die Datei in UTF-8 um',
  'config file {path}: {reason}': 'Konfigurationsdatei {path}: {reason}',
  'its name must end in one of {extensions}': 'der Name muss eine dieser Endungen haben: {extensions}',
  'expected keys and their values at the top level': 'auf oberster Ebene werden Schlüssel mit Werten erwartet',
  'it has no key {key}': 'der Schlüssel {key} fehlt',
  '{key} must hold keys and their values': '{key} muss Schlüssel mit Werten enthalten',
  '{key} is a command, so it must hold keys and their values':
    '{key} ist ein Befehl und muss daher Schlüssel mit Werten enthalten',
  'unknown key {key}': 'unbekannter Schlüssel {key}',
  'unknown key {key}; did you mean {suggestion}?': 'unbekannter Schlüssel {key}; meinten Sie {suggestion}?',
  'unknown key {key}; it belongs in the section {section}':
    'unbekannter Schlüssel {key}; er gehört in den Abschnitt {section}',
  'the keys {first} and {second} set the same thing': 'die Schlüssel {first} und {second} setzen dasselbe',
  '{setting} must be {choices}': '{setting} muss {choices} sein',
  '{setting} has a value that no option gives': '{setting} hat einen Wert, den keine Option ergibt',
  '{setting} has a backslash that was read as an escape, such as \\t; double it (\\\\), or write /':
    '{setting} enthält einen Backslash, der als Escape-Sequenz wie \\t gelesen wurde; verdoppeln Sie ihn (\\\\) oder schreiben Sie /',
  '{setting} has a number that cannot be read exactly; if it is text, put it in quotes':
    '{setting} enthält eine Zahl, die nicht exakt gelesen werden kann; falls es Text ist, setzen Sie ihn in Anführungszeichen',
  '{setting} has a number as a key, which cannot be read exactly; put it in quotes':
    '{setting} hat als Schlüssel eine Zahl, die nicht exakt gelesen werden kann; setzen Sie sie in Anführungszeichen',
  'expected {expected} at line {line}, column {column}': 'in Zeile {line}, Spalte {column} wird {expected} erwartet',
  'the key {key} is set a second time at line {line}, column {column}':
    'der Schlüssel {key} wird in Zeile {line}, Spalte {column} ein zweites Mal gesetzt',
  'a backslash must be doubled (\\\\), or in a path replaced by /, at line {line}, column {column}':
    'der Backslash in Zeile {line}, Spalte {column} muss verdoppelt (\\\\) oder in einem Pfad durch / ersetzt werden',
  'a tab or other control character must be written as an escape, such as \\t, at line {line}, column {column}':
    'der Tabulator oder das Steuerzeichen in Zeile {line}, Spalte {column} muss als Escape-Sequenz wie \\t geschrieben werden',
  'expected a closing quote at line {line}, column {column}':
    'in Zeile {line}, Spalte {column} fehlt ein schließendes Anführungszeichen',
  "no '*/' ends the comment at line {line}, column {column}":
    "dem Kommentar in Zeile {line}, Spalte {column} fehlt das abschließende '*/'",
  'a value': 'ein Wert',
  'a key in double quotes': 'ein Schlüssel in doppelten Anführungszeichen',
  'the end of the file': 'das Dateiende',
  "',' or '}'": "',' oder '}'",
  "',' or ']'": "',' oder ']'",

  // @spargear/docs
  Name: 'Bezeichnung',
  Synopsis: 'Übersicht',
  Description: 'Beschreibung',
  Arguments: 'Argumente',
  Options: 'Optionen',
  'Other options': 'Weitere Optionen',
  'Global options': 'Globale Optionen',
  Commands: 'Befehle',
  Environment: 'Umgebungsvariablen',
  Examples: 'Beispiele',
  Notes: 'Anmerkungen',
  'See also': 'Siehe auch',
  'Aliases: {aliases}': 'Aliasse: {aliases}',
  'Deprecated.': 'Veraltet.',
  'Deprecated: {advice}': 'Veraltet: {advice}',
  'sets {argument}': 'setzt {argument}',
  required: 'erforderlich',
  deprecated: 'veraltet',

  // @spargear/fileinput
  file: 'Datei',
  'data file': 'Datendatei',
  'files to read; - or none means standard input':
    'zu lesende Dateien; - oder keine Angabe steht für die Standardeingabe',
  'files to read, compressed or not; - or none means standard input':
    'zu lesende Dateien, auch komprimierte; - oder keine Angabe steht für die Standardeingabe',
  'cannot read: {reason}': 'nicht lesbar: {reason}',
  'cannot read {file}: {reason}': '{file} kann nicht gelesen werden: {reason}',
  'cannot read standard input: {reason}': 'die Standardeingabe kann nicht gelesen werden: {reason}',
  'cannot edit {file}: {reason}': '{file} kann nicht bearbeitet werden: {reason}',
  'cannot edit standard input: {reason}': 'die Standardeingabe kann nicht bearbeitet werden: {reason}',
  'it is not a regular file': 'keine reguläre Datei',
  'cannot make the backup {file}: {reason}': 'die Sicherungskopie {file} kann nicht angelegt werden: {reason}',
  '{format} data is not supported here; decompress it first':
    '{format}-Daten werden hier nicht unterstützt; entpacken Sie sie zuerst',
  '{format} data needs the program {program}, which is not on the PATH; install it, or decompress the file first':
    'für {format}-Daten wird das Programm {program} benötigt, das nicht im PATH liegt; installieren Sie es oder entpacken Sie die Datei zuerst',
  'larger than {limit}': 'größer als {limit}',
  'it is empty': 'der Inhalt ist leer',
  'not valid JSON: line {line}, column {column}: {reason}':
    'kein gültiges JSON: Zeile {line}, Spalte {column}: {reason}',
  'line {line} is not valid JSON: column {column}: {reason}':
    'Zeile {line} ist kein gültiges JSON: Spalte {column}: {reason}',
  'line {line}, column {column}: {reason}': 'Zeile {line}, Spalte {column}: {reason}',
  'the key {key} is a duplicate; remove one of them':
    'der Schlüssel {key} kommt doppelt vor; entfernen Sie einen davon',
  'a string is not closed': 'eine Zeichenkette ist nicht geschlossen',
  'a string is not closed; write \\\\ for a backslash at its end':
    'eine Zeichenkette ist nicht geschlossen; schreiben Sie \\\\ für einen Backslash an ihrem Ende',
  'a backslash starts an escape; write \\\\ for each backslash, or / in a path':
    'ein Backslash leitet eine Escape-Sequenz ein; schreiben Sie \\\\ für jeden Backslash oder / in einem Pfad',
  '{character} has to be escaped': '{character} muss maskiert werden',
  'JSON has no comments': 'JSON kennt keine Kommentare',
  'remove the comma before {character}': 'entfernen Sie das Komma vor {character}',
  'expected {expected}, but the file ends': 'erwartet wird {expected}, aber die Datei endet',
  'expected {expected}, but the line ends': 'erwartet wird {expected}, aber die Zeile endet',
  'expected {expected}, not {character}': 'erwartet wird {expected}, nicht {character}',
  'the end of the line': 'das Zeilenende',
  'standard input': 'Standardeingabe',
  '{file}: ignored 1 byte of trailing junk after the {format} data':
    '{file}: 1 überzähliges Byte nach den {format}-Daten wurde ignoriert',
  '{file}: ignored {count} bytes of trailing junk after the {format} data':
    '{file}: {count} überzählige Bytes nach den {format}-Daten wurden ignoriert',

  // @spargear/filetype
  'cannot write: {reason}': 'nicht beschreibbar: {reason}',
  'cannot write {file}: {reason}': '{file} kann nicht geschrieben werden: {reason}',
  'cannot write standard output: {reason}': 'auf die Standardausgabe kann nicht geschrieben werden: {reason}',
  'names a directory': 'bezeichnet ein Verzeichnis',
  'the path is empty': 'der Pfad ist leer',
  'no such folder: {folder}': 'Verzeichnis nicht gefunden: {folder}',
  'it is in use by another program': 'wird von einem anderen Programm verwendet',
  '{reason}; the new content is in {file}': '{reason}; der neue Inhalt liegt in {file}',
  'interrupted by {signal}, so it was left as it was': 'durch {signal} unterbrochen, daher unverändert gelassen',
  '{encoding} has no character {character}': '{encoding} enthält das Zeichen {character} nicht',

  // @spargear/func
  number: 'Zahl',
  boolean: 'Wahrheitswert',
  'argument {argument}: required': 'Argument {argument}: erforderlich',
  'argument {argument}: required with argument {other}':
    'Argument {argument}: zusammen mit Argument {other} erforderlich',
  'argument {argument}: the following keys are required: {keys}':
    'Argument {argument}: folgende Schlüssel sind erforderlich: {keys}',
  'these arguments cannot be used together: {arguments}':
    'diese Argumente können nicht zusammen verwendet werden: {arguments}',
  'expected one of {choices}': 'erwartet wird einer der Werte {choices}',
  '{reason}; also accepted: {choices}': '{reason}; ebenfalls zulässig: {choices}',
  'invalid value: {value} ({reason})': 'ungültiger Wert: {value} ({reason})',
  'invalid {type} value: {value} ({reason})': 'ungültiger Wert vom Typ {type}: {value} ({reason})',
  'expected {expected} arguments, got {count}': 'erwartete Argumente: {expected}, angegeben: {count}',
  'expected at least {least} arguments, got {count}': 'erwartete Argumente: mindestens {least}, angegeben: {count}',
  'expected {least} to {most} arguments, got {count}':
    'erwartet werden {least} bis {most} Argumente, angegeben: {count}',

  // @spargear/log-level
  'log level': 'Protokollstufe',
  'set the level of a logger and those under it, or of all':
    'die Stufe eines Loggers samt untergeordneten oder aller Logger festlegen',
  'log more; -vv for yet more': 'mehr protokollieren; -vv für noch mehr',
  'log less; -qq for yet less': 'weniger protokollieren; -qq für noch weniger',
  'expected LEVEL or NAME=LEVEL; the levels are {levels}':
    'erwartet wird LEVEL oder NAME=LEVEL; die Stufen sind {levels}',
  "expected a logger's name, such as db.pool, before the =":
    'vor dem = wird der Name eines Loggers erwartet, etwa db.pool',
  "expected a logger's name, not a pattern; a name covers those under it, and a bare LEVEL covers all":
    'erwartet wird der Name eines Loggers, kein Muster; ein Name gilt auch für die untergeordneten, LEVEL allein für alle',
  'cannot write the log to {file}: {reason}': 'das Protokoll kann nicht in {file} geschrieben werden: {reason}',
  'cannot write the log to descriptor {descriptor}: {reason}':
    'das Protokoll kann nicht in den Deskriptor {descriptor} geschrieben werden: {reason}',

  // @spargear/prompt
  'never ask for a missing value': 'nie nach fehlenden Werten fragen',
  'the prompt': 'der Eingabeaufforderung',
  'Which one?': 'Bitte wählen:',
  yes: 'ja',
  no: 'nein',
  'separate with spaces': 'mit Leerzeichen trennen',
  'separate with {separator}': 'mit {separator} trennen',
  'arrow keys to move, Enter to confirm': 'Pfeiltasten bewegen, Eingabetaste bestätigt',
  'arrow keys to move, Space to select, Enter to confirm':
    'Pfeiltasten bewegen, Leertaste wählt aus, Eingabetaste bestätigt',
  'a value is required': 'ein Wert ist erforderlich',
  'select at least one with Space': 'wählen Sie mit der Leertaste mindestens einen Eintrag',
  '{text} is not one of: {choices}': '{text} steht nicht zur Auswahl; möglich sind: {choices}',

  // @spargear/rules
  'argument {argument}: not allowed with argument {other}':
    'Argument {argument}: nicht zusammen mit Argument {other} erlaubt',
  'argument {argument}: not allowed with argument {other}: they disagree about {disputed}':
    'Argument {argument}: nicht zusammen mit Argument {other} erlaubt: sie widersprechen sich bei {disputed}',
  'argument {argument}: requires {required}': 'Argument {argument}: erfordert {required}',
  'argument {argument}: requires {required}, but {origin} says otherwise':
    'Argument {argument}: erfordert {required}, aber aus {origin} kommt etwas anderes',
  'argument {argument}: required unless {alternatives} is given':
    'Argument {argument}: erforderlich, sofern nicht {alternatives} angegeben ist',
  '{argument} (from {origin})': '{argument} (aus {origin})',
  '{argument}, from {origin}': '{argument}, aus {origin}',
  'required unless': 'erforderlich, außer mit',
  requires: 'erfordert',
  'conflicts with': 'nicht zusammen mit',
  implies: 'impliziert',

  // @spargear/specs
  date: 'Datum',
  datetime: 'Zeitpunkt',
  duration: 'Dauer',
  ipaddress: 'IP-Adresse',
  json: 'JSON',
  literal: 'Literal',
  path: 'Pfad',
  range: 'Bereich',
  regex: 'regulärer Ausdruck',
  size: 'Größe',
  url: 'URL',
  '{description}, from {min} to {max}': '{description}, von {min} bis {max}',
  '{description}, at least {min}': '{description}, mindestens {min}',
  '{description}, at most {max}': '{description}, höchstens {max}',
  '{description}, {min} or later': '{description}, {min} oder später',
  '{description}, {max} or earlier': '{description}, {max} oder früher',
  'must be from {min} to {max}': 'muss zwischen {min} und {max} liegen',
  'must be at least {min}': 'muss mindestens {min} sein',
  'must be at most {max}': 'darf höchstens {max} sein',
  'must be {min} or later': 'darf nicht vor {min} liegen',
  'must be {max} or earlier': 'darf nicht nach {max} liegen',
  'a whole number': 'eine ganze Zahl',
  'a number': 'eine Zahl',
  'STOP, START:STOP or START:STOP:STEP, not including STOP': 'STOP, START:STOP oder START:STOP:STEP, ohne STOP selbst',
  'expected whole numbers as STOP, START:STOP or START:STOP:STEP':
    'erwartet werden ganze Zahlen als STOP, START:STOP oder START:STOP:STEP',
  'expected numbers within ±{max}': 'erwartet werden Zahlen innerhalb von ±{max}',
  'STEP must not be 0': 'STEP darf nicht 0 sein',
  'START and STOP are too far apart to count exactly': 'START und STOP liegen zu weit auseinander, um exakt zu zählen',
  'a size such as 10MB or 4KiB': 'eine Größe wie 10MB oder 4KiB',
  'a size such as 512M or 2G, in powers of {base}': 'eine Größe wie 512M oder 2G, in Potenzen von {base}',
  'expected a number of bytes, or a size such as 10MB or 4KiB':
    'erwartet wird eine Anzahl Bytes oder eine Größe wie 10MB oder 4KiB',
  'the unit is ambiguous; expected {decimal} or {binary}':
    'die Einheit ist mehrdeutig; erwartet wird {decimal} oder {binary}',
  'too large to count exactly in bytes': 'zu groß, um exakt in Bytes gezählt zu werden',
  'expected a whole number of bytes': 'erwartet wird eine ganze Anzahl Bytes',
  'a date as YYYY-MM-DD': 'ein Datum als JJJJ-MM-TT',
  'a time such as 2020-03-04T10:15 (local) or 2020-03-04T10:15Z':
    'ein Zeitpunkt wie 2020-03-04T10:15 (Ortszeit) oder 2020-03-04T10:15Z',
  "a time such as now, yesterday, '2h ago', 2020-03-04T10:15 (local) or 2020-03-04T10:15Z":
    "ein Zeitpunkt wie now, yesterday, '2h ago', 2020-03-04T10:15 (Ortszeit) oder 2020-03-04T10:15Z",
  today: 'heute',
  'expected {form}': 'erwartet wird {form}',
  'the order of day and month is ambiguous; expected {form}':
    'die Reihenfolge von Tag und Monat ist mehrdeutig; erwartet wird {form}',
  'there is no such day; expected {form}': 'diesen Tag gibt es nicht; erwartet wird {form}',
  'there is no such time; expected 00:00:00 to 23:59:59':
    'diese Uhrzeit gibt es nicht; erwartet wird 00:00:00 bis 23:59:59',
  'the local clocks skip this time; give another, or add Z or an offset':
    'diese Ortszeit entfällt durch die Zeitumstellung; geben Sie eine andere an oder ergänzen Sie Z oder einen UTC-Versatz',
  'the local clocks show this time twice; add {first} or {second}':
    'diese Ortszeit kommt durch die Zeitumstellung zweimal vor; ergänzen Sie {first} oder {second}',
  'not within the years 0 to 9999': 'liegt nicht in den Jahren 0 bis 9999',
  'not within the years 0 to 9999; @ takes seconds since 1970, not milliseconds':
    'liegt nicht in den Jahren 0 bis 9999; @ erwartet Sekunden seit 1970, keine Millisekunden',
  'a duration such as 90s or 1h30m': 'eine Dauer wie 90s oder 1h30m',
  'a number of {unit}, or a duration such as 90s or 1h30m': 'eine Anzahl {unit} oder eine Dauer wie 90s oder 1h30m',
  weeks: 'Wochen',
  days: 'Tage',
  hours: 'Stunden',
  minutes: 'Minuten',
  seconds: 'Sekunden',
  milliseconds: 'Millisekunden',
  'expected amounts of w, d, h, m, s or ms, largest first, such as 1h30m':
    'erwartet werden Angaben in w, d, h, m, s oder ms, die größte Einheit zuerst, etwa 1h30m',
  'too long to count exactly in milliseconds': 'zu lang, um exakt in Millisekunden gezählt zu werden',
  'a path': 'ein Pfad',
  'a file': 'eine Datei',
  'a directory': 'ein Verzeichnis',
  'an existing path': 'ein vorhandener Pfad',
  'an existing file': 'eine vorhandene Datei',
  'an existing directory': 'ein vorhandenes Verzeichnis',
  'expected a path that is not empty': 'der Pfad darf nicht leer sein',
  'expected a file, not a directory': 'erwartet wird eine Datei, kein Verzeichnis',
  'expected a directory, not a file': 'erwartet wird ein Verzeichnis, keine Datei',
  'a URL': 'eine URL',
  'a URL ({protocols})': 'eine URL ({protocols})',
  'expected one URL, without tabs or line breaks':
    'erwartet wird eine einzelne URL ohne Tabulatoren oder Zeilenumbrüche',
  'expected a full URL, such as {example}': 'erwartet wird eine vollständige URL, etwa {example}',
  'expected the protocol {protocols}': 'erwartet wird das Protokoll {protocols}',
  'an IPv4 or IPv6 address': 'eine IPv4- oder IPv6-Adresse',
  'an IPv4 address': 'eine IPv4-Adresse',
  'an IPv6 address': 'eine IPv6-Adresse',
  'expected an IPv4 or IPv6 address, such as 192.0.2.1 or 2001:db8::1':
    'erwartet wird eine IPv4- oder IPv6-Adresse, etwa 192.0.2.1 oder 2001:db8::1',
  'expected an IPv4 address, such as 192.0.2.1': 'erwartet wird eine IPv4-Adresse, etwa 192.0.2.1',
  'expected an IPv6 address, such as 2001:db8::1': 'erwartet wird eine IPv6-Adresse, etwa 2001:db8::1',
  'a JSON value': 'ein JSON-Wert',
  'a JSON5 value, or else text': 'ein JSON5-Wert, andernfalls Text',
  'expected JSON: {reason}': 'erwartet wird JSON: {reason}',
  'the key {key} is given twice': 'der Schlüssel {key} ist doppelt angegeben',
  '{number} is too large for a number; put it in quotes to keep it as text':
    '{number} ist zu groß für eine Zahl; setzen Sie den Wert in Anführungszeichen, damit er Text bleibt',
  '{number} would be rounded to {rounded}; write that, or put it in quotes to keep it as text':
    '{number} würde auf {rounded} gerundet; schreiben Sie das so oder setzen Sie den Wert in Anführungszeichen, damit er Text bleibt',
  'true or false': 'true oder false',
  'a regular expression': 'ein regulärer Ausdruck',
  'expected a regular expression: {reason}': 'erwartet wird ein regulärer Ausdruck: {reason}',
};
