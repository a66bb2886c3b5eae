// The French catalogue. Its keys are the texts in the packages' messages.ts files, and a test keeps them in step.
// A text that several packages use is listed under the first.
/* eslint-disable max-lines -- a table of data, with an entry for each text */
import type { Catalogue } from './catalogue.js';

/**
 * The texts of spargear and its plugins in French. They are model-written, and no native speaker has reviewed them.
 * @example
 * ```ts
 * parser.use(i18n({ fr }));
 * ```
 */
export const fr: Catalogue = {
  // @spargear/core
  'error:': 'erreur :',
  'warning:': 'avertissement :',
  'argument {argument}: {error}': 'argument {argument} : {error}',
  'argument {argument} (from {origin}): {error}': 'argument {argument} (depuis {origin}) : {error}',
  '{error}; {hint}': '{error} ; {hint}',
  '{error} ({reason})': '{error} ({reason})',
  '{error} (choose from {choices})': '{error} (au choix : {choices})',
  '{list} and {count} more': '{list} et {count} de plus',
  '{text}… ({count} characters)': '{text}… ({count} caractères)',
  'unrecognized arguments: {arguments}': 'arguments non reconnus : {arguments}',
  'unknown option {option}': 'option inconnue {option}',
  'unknown command {command}': 'commande inconnue {command}',
  'a command is required': 'une commande est requise',
  'ambiguous option: {option} could match {matches}': 'option ambiguë : {option} peut correspondre à {matches}',
  'expected one argument': 'un argument est attendu',
  'expected 1 argument': '1 argument est attendu',
  'expected {count} arguments': '{count} arguments sont attendus',
  'expected at least one argument': 'au moins un argument est attendu',
  'takes no value, but was given {value}': 'ne prend pas de valeur, mais a reçu {value}',
  'expected true or false, not {value}': 'true ou false attendu, et non {value}',
  'invalid value: {value}': 'valeur non valide : {value}',
  'invalid {type} value: {value}': 'valeur de type {type} non valide : {value}',
  'invalid value': 'valeur non valide',
  'invalid choice: {value}': 'choix non valide : {value}',
  'the following arguments are required: {arguments}': 'les arguments suivants sont obligatoires : {arguments}',
  'one of the arguments {arguments} is required': "l'un des arguments {arguments} est obligatoire",
  'not allowed with argument {other}': "incompatible avec l'argument {other}",
  'not allowed with argument {other} (from {origin})': "incompatible avec l'argument {other} (depuis {origin})",
  'cannot read arguments from {path}: {reason}': 'impossible de lire les arguments dans {path} : {reason}',
  'a cycle of aliases: {aliases}': 'les alias forment une boucle : {aliases}',
  'did you mean {word}?': 'vouliez-vous dire {word} ?',
  'if {word} is the value, write {usage}': 'si {word} est la valeur, écrivez {usage}',
  '{option} is an option of {command}, so it goes after that':
    '{option} est une option de {command} et se place donc après',
  '{option} goes before {command}': '{option} se place avant {command}',
  '{option} took {word}; if that is not its value, put it before {option}':
    "{option} a pris {word} ; si ce n'est pas sa valeur, placez-le avant {option}",
  'it has a long dash, so write {option} with plain hyphens':
    "c'est un tiret long ; écrivez {option} avec de simples traits d'union",
  '{option} and its value are in one argument, so remove the quotes around them or join them with =':
    '{option} et sa valeur forment un seul argument ; retirez les guillemets qui les entourent ou reliez-les par =',
  'put -- before {word}': 'placez -- avant {word}',
  'a shell does not treat curly quotes as quotes, so type straight ones':
    'le shell ne reconnaît pas les guillemets typographiques ; tapez des guillemets droits',
  'its default': 'sa valeur par défaut',
  '{path}, whose line {line} was dropped as a blank line at the end':
    '{path}, dont la ligne {line}, vide et finale, a été ignorée',
  int: 'entier',
  float: 'décimal',
  bigint: 'entier',
  'expected a whole number': 'nombre entier attendu',
  'expected a number': 'nombre attendu',
  'expected a number, such as 2.5 or 1e-3': 'nombre attendu, par exemple 2.5 ou 1e-3',
  "too large to keep exact; that needs the type 'bigint'":
    "trop grand pour rester exact ; il faut pour cela le type 'bigint'",
  'too large for a floating-point number': 'trop grand pour un nombre à virgule flottante',
  'expected true or false, yes or no, on or off, 1 or 0': 'true ou false, yes ou no, on ou off, 1 ou 0 attendu',
  'expected KEY=VALUE': 'CLÉ=VALEUR attendu',
  'expected a single value': 'une seule valeur est attendue',
  'expected a count': 'nombre de répétitions attendu',
  'no such file or directory': 'aucun fichier ou répertoire de ce nom',
  'is a directory': 'est un répertoire',
  'not a directory': "n'est pas un répertoire",
  'permission denied': 'permission refusée',
  'operation not permitted': 'opération non permise',
  'file already exists': 'le fichier existe déjà',
  'read-only file system': 'système de fichiers en lecture seule',
  'no space left on device': "plus d'espace disponible sur le périphérique",
  'option {name} is deprecated': "l'option {name} est obsolète",
  'argument {name} is deprecated': "l'argument {name} est obsolète",
  'command {name} is deprecated': 'la commande {name} est obsolète',
  '{warning}: {advice}': '{warning} : {advice}',
  'use {option}': 'utilisez {option}',
  '{warning} (from {origin})': '{warning} (depuis {origin})',
  'show this help message and exit': 'afficher cette aide et quitter',
  "show program's version number and exit": 'afficher la version du programme et quitter',
  'usage: ': 'utilisation : ',
  'positional arguments': 'arguments positionnels',
  options: 'options',
  'global options': 'options globales',
  commands: 'commandes',
  subcommands: 'sous-commandes',
  examples: 'exemples',
  '{title}:': '{title} :',
  '{label}: {text}': '{label} : {text}',
  default: 'par défaut',
  'one of': 'au choix',
  repeatable: 'répétable',
  'see {command} for all options': 'voir {command} pour toutes les options',
  'see {command} for the options of the default command': 'voir {command} pour les options de la commande par défaut',
  'not valid {encoding} text': 'texte {encoding} non valide',
  '{reason} on line {line}; convert the file to UTF-8': '{reason} à la ligne {line} ; convertissez le fichier en UTF-8',
  '{reason} on line {line}; convert the file to UTF-8 with a byte-order mark':
    "{reason} à la ligne {line} ; convertissez le fichier en UTF-8 avec marque d'ordre des octets",
  'no file matches this pattern': 'aucun fichier ne correspond à ce motif',

  // @spargear/commands
  'show the help of a command': "afficher l'aide d'une commande",
  'a command, and any below it': 'une commande et ses éventuelles sous-commandes',
  'ambiguous command: {name} could match {candidates}': 'commande ambiguë : {name} peut correspondre à {candidates}',
  aliases: 'alias',
  '{name} is an alias for: {expansion}': '{name} est un alias de : {expansion}',
  'the aliases must be an object, such as {example}': 'les alias doivent être un objet, par exemple {example}',
  '{name} cannot be the name of an alias': "{name} ne peut pas être le nom d'un alias",
  'the alias {name} must be an array of one or more words, such as {example}':
    "l'alias {name} doit être un tableau d'un ou plusieurs mots, par exemple {example}",
  'external commands': 'commandes externes',
  'external command': 'commande externe',
  '{name} is an external command; try {command}': '{name} est une commande externe ; essayez {command}',
  'option {option} is not passed to the external command {name}':
    "l'option {option} n'est pas transmise à la commande externe {name}",
  'cannot run {file}: {reason}': "impossible d'exécuter {file} : {reason}",
  'its interpreter was not found': 'son interpréteur est introuvable',
  'cannot pass {character} safely to the batch file {file}':
    'impossible de transmettre {character} sans risque au fichier batch {file}',

  // @spargear/completion
  'print the tab-completion script for bash, zsh, fish, nu or pwsh':
    'afficher le script de complétion pour bash, zsh, fish, nu ou pwsh',
  'set up tab completion in your shell': 'installer la complétion dans votre shell',
  'remove tab completion from your shells': 'retirer la complétion de vos shells',
  'Added lines to {path}': 'Lignes ajoutées à {path}',
  'Added a line to {path}': 'Une ligne ajoutée à {path}',
  'Wrote {path}': 'Fichier {path} écrit',
  'Start a new {shell} to use completion.': 'Lancez un nouveau {shell} pour utiliser la complétion.',
  'If it says that running scripts is disabled, allow your own with: {command}':
    "Si l'exécution de scripts est désactivée, autorisez les vôtres avec : {command}",
  'Completion for {shell} is already installed. Nothing changed.':
    "La complétion pour {shell} est déjà installée. Rien n'a été modifié.",
  'Removed {path}': 'Fichier {path} supprimé',
  'Removed a line from {path}': 'Une ligne retirée de {path}',
  'Completion is not installed. Nothing changed.': "La complétion n'est pas installée. Rien n'a été modifié.",
  'Completion for {shell} is not installed. Nothing changed.':
    "La complétion pour {shell} n'est pas installée. Rien n'a été modifié.",
  'there is no completion for your shell, {shell}; name bash, zsh, fish, nu or pwsh after --install-completion':
    "il n'y a pas de complétion pour votre shell, {shell} ; indiquez bash, zsh, fish, nu ou pwsh après --install-completion",
  'SHELL is not set; name bash, zsh, fish, nu or pwsh after --install-completion':
    "SHELL n'est pas définie ; indiquez bash, zsh, fish, nu ou pwsh après --install-completion",
  'cannot find your home folder; set HOME': 'répertoire personnel introuvable ; définissez HOME',
  'this copy cannot install completion by itself. To set it up by hand:\n{steps}':
    'cette copie ne peut pas installer la complétion elle-même. Pour le faire à la main :\n{steps}',
  'cannot change {path}: {reason}. To set it up by hand:\n{steps}':
    'impossible de modifier {path} : {reason}. Pour le faire à la main :\n{steps}',
  'cannot remove {path}: {reason}': 'impossible de supprimer {path} : {reason}',
  'cannot remove a line from {path}: {reason}': 'impossible de retirer une ligne de {path} : {reason}',
  'it is signed': 'le fichier est signé',
  'For {shell}, add this line to {path}:\n  {line}': 'Pour {shell}, ajoutez cette ligne à {path} :\n  {line}',
  'For nu, add the output of --completion nu to the end of config.nu.':
    'Pour nu, ajoutez la sortie de --completion nu à la fin de config.nu.',

  // @spargear/config
  'read settings from this file': 'lire les réglages dans ce fichier',
  'read settings from this file, instead of {files}': 'lire les réglages dans ce fichier plutôt que dans {files}',
  env: 'variable',
  '{first} or {second}': '{first} ou {second}',
  '{first} and {second}': '{first} et {second}',
  'environment variable {name}': "la variable d'environnement {name}",
  '{name} in env file {path}': "{name} dans le fichier d'environnement {path}",
  '{key} in config file {path}': '{key} dans le fichier de configuration {path}',
  '{origin} is deprecated: use {replacement}': '{origin} est obsolète : utilisez {replacement}',
  '{origin} is ignored, because its value is not valid for {argument}':
    "{origin} n'est pas prise en compte, car sa valeur n'est pas valide pour {argument}",
  '{origin} and {fileVariable} are both set; remove one of them':
    "{origin} et {fileVariable} sont toutes deux définies ; supprimez l'une des deux",
  'file {path} (from {origin}): {reason}': 'fichier {path} (depuis {origin}) : {reason}',
  'env file {path}: {reason}': "fichier d'environnement {path} : {reason}",
  'expected NAME=VALUE at line {line}': 'NOM=VALEUR attendu à la ligne {line}',
  'the value at line {line} must end with its closing quote':
    'la valeur de la ligne {line} doit se terminer par son guillemet fermant',
  'not valid UTF-8 text on line {line}; convert the file to UTF-8':
    'texte UTF-8 non valide à la ligne {line} ; convertissez le fichier en UTF-8',
  'config file {path}: {reason}': 'fichier de configuration {path} : {reason}',
  'its name must end in one of {extensions}': "son nom doit avoir l'une de ces extensions : {extensions}",
  'expected keys and their values at the top level': 'des clés et leurs valeurs sont attendues au premier niveau',
  'it has no key {key}': 'la clé {key} est absente',
  '{key} must hold keys and their values': '{key} doit contenir des clés et leurs valeurs',
  '{key} is a command, so it must hold keys and their values':
    '{key} est une commande et doit donc contenir des clés et leurs valeurs',
  'unknown key {key}': 'clé inconnue {key}',
  'unknown key {key}; did you mean {suggestion}?': 'clé inconnue {key} ; vouliez-vous dire {suggestion} ?',
  'unknown key {key}; it belongs in the section {section}':
    'clé inconnue {key} ; sa place est dans la section {section}',
  'the keys {first} and {second} set the same thing': 'les clés {first} et {second} définissent la même chose',
  '{setting} must be {choices}': '{setting} doit valoir {choices}',
  '{setting} has a value that no option gives': "{setting} a une valeur qu'aucune option ne donne",
  '{setting} has a backslash that was read as an escape, such as \\t; double it (\\\\), or write /':
    '{setting} contient une barre oblique inverse lue comme un échappement, tel que \\t ; doublez-la (\\\\) ou écrivez /',
  '{setting} has a number that cannot be read exactly; if it is text, put it in quotes':
    "{setting} contient un nombre impossible à lire exactement ; si c'est du texte, mettez-le entre guillemets",
  '{setting} has a number as a key, which cannot be read exactly; put it in quotes':
    '{setting} a pour clé un nombre impossible à lire exactement ; mettez-le entre guillemets',
  'expected {expected} at line {line}, column {column}': 'il faut {expected} à la ligne {line}, colonne {column}',
  'the key {key} is set a second time at line {line}, column {column}':
    'la clé {key} est définie une seconde fois à la ligne {line}, colonne {column}',
  'a backslash must be doubled (\\\\), or in a path replaced by /, at line {line}, column {column}':
    'la barre oblique inverse à la ligne {line}, colonne {column} doit être doublée (\\\\) ou, dans un chemin, remplacée par /',
  'a tab or other control character must be written as an escape, such as \\t, at line {line}, column {column}':
    'la tabulation ou le caractère de contrôle à la ligne {line}, colonne {column} doit être échappé, par exemple \\t',
  'expected a closing quote at line {line}, column {column}':
    'guillemet fermant attendu à la ligne {line}, colonne {column}',
  "no '*/' ends the comment at line {line}, column {column}":
    "aucun '*/' ne termine le commentaire à la ligne {line}, colonne {column}",
  'a value': 'une valeur',
  'a key in double quotes': 'une clé entre guillemets doubles',
  'the end of the file': 'la fin du fichier',
  "',' or '}'": "',' ou '}'",
  "',' or ']'": "',' ou ']'",

  // @spargear/docs
  Name: 'Nom',
  Synopsis: 'Synopsis',
  Description: 'Description',
  Arguments: 'Arguments',
  Options: 'Options',
  'Other options': 'Autres options',
  'Global options': 'Options globales',
  Commands: 'Commandes',
  Environment: 'Environnement',
  Examples: 'Exemples',
  Notes: 'Notes',
  'See also': 'Voir aussi',
  'Aliases: {aliases}': 'Alias : {aliases}',
  'Deprecated.': 'Obsolète.',
  'Deprecated: {advice}': 'Obsolète : {advice}',
  'sets {argument}': 'définit {argument}',
  required: 'obligatoire',
  deprecated: 'obsolète',

  // @spargear/fileinput
  file: 'fichier',
  'data file': 'fichier de données',
  'files to read; - or none means standard input': "fichiers à lire ; - ou aucun désigne l'entrée standard",
  'files to read, compressed or not; - or none means standard input':
    "fichiers à lire, compressés ou non ; - ou aucun désigne l'entrée standard",
  'cannot read: {reason}': 'lecture impossible : {reason}',
  'cannot read {file}: {reason}': 'impossible de lire {file} : {reason}',
  'cannot read standard input: {reason}': "impossible de lire l'entrée standard : {reason}",
  'cannot edit {file}: {reason}': 'impossible de modifier {file} : {reason}',
  'cannot edit standard input: {reason}': "impossible de modifier l'entrée standard : {reason}",
  'it is not a regular file': "ce n'est pas un fichier ordinaire",
  'cannot make the backup {file}: {reason}': 'impossible de créer la sauvegarde {file} : {reason}',
  '{format} data is not supported here; decompress it first':
    "les données {format} ne sont pas prises en charge ici ; décompressez-les d'abord",
  '{format} data needs the program {program}, which is not on the PATH; install it, or decompress the file first':
    "les données {format} nécessitent le programme {program}, absent du PATH ; installez-le ou décompressez d'abord le fichier",
  'larger than {limit}': 'dépasse {limit}',
  'it is empty': 'le contenu est vide',
  'not valid JSON: line {line}, column {column}: {reason}':
    'JSON non valide : ligne {line}, colonne {column} : {reason}',
  'line {line} is not valid JSON: column {column}: {reason}':
    "la ligne {line} n'est pas du JSON valide : colonne {column} : {reason}",
  'line {line}, column {column}: {reason}': 'ligne {line}, colonne {column} : {reason}',
  'the key {key} is a duplicate; remove one of them': "la clé {key} est en double ; supprimez l'une des deux",
  'a string is not closed': "une chaîne n'est pas fermée",
  'a string is not closed; write \\\\ for a backslash at its end':
    "une chaîne n'est pas fermée ; écrivez \\\\ pour une barre oblique inverse finale",
  'a backslash starts an escape; write \\\\ for each backslash, or / in a path':
    'une barre oblique inverse commence un échappement ; écrivez \\\\ pour chacune, ou / dans un chemin',
  '{character} has to be escaped': '{character} doit être échappé',
  'JSON has no comments': "JSON n'admet pas de commentaires",
  'remove the comma before {character}': 'supprimez la virgule avant {character}',
  'expected {expected}, but the file ends': 'il faut {expected}, mais le fichier se termine',
  'expected {expected}, but the line ends': 'il faut {expected}, mais la ligne se termine',
  'expected {expected}, not {character}': 'il faut {expected}, et non {character}',
  'the end of the line': 'la fin de la ligne',
  'standard input': 'entrée standard',
  '{file}: ignored 1 byte of trailing junk after the {format} data':
    '{file} : 1 octet superflu ignoré après les données {format}',
  '{file}: ignored {count} bytes of trailing junk after the {format} data':
    '{file} : {count} octets superflus ignorés après les données {format}',

  // @spargear/filetype
  'cannot write: {reason}': 'écriture impossible : {reason}',
  'cannot write {file}: {reason}': "impossible d'écrire {file} : {reason}",
  'cannot write standard output: {reason}': "impossible d'écrire sur la sortie standard : {reason}",
  'names a directory': 'désigne un répertoire',
  'the path is empty': 'le chemin est vide',
  'no such folder: {folder}': 'répertoire introuvable : {folder}',
  'it is in use by another program': "un autre programme l'utilise",
  '{reason}; the new content is in {file}': '{reason} ; le nouveau contenu se trouve dans {file}',
  'interrupted by {signal}, so it was left as it was': 'interrompu par {signal}, le fichier est donc resté tel quel',
  '{encoding} has no character {character}': "{encoding} n'a pas le caractère {character}",

  // @spargear/func
  number: 'nombre',
  boolean: 'booléen',
  'argument {argument}: required': 'argument {argument} : obligatoire',
  'argument {argument}: required with argument {other}': "argument {argument} : obligatoire avec l'argument {other}",
  'argument {argument}: the following keys are required: {keys}':
    'argument {argument} : les clés suivantes sont obligatoires : {keys}',
  'these arguments cannot be used together: {arguments}':
    'ces arguments ne peuvent pas être utilisés ensemble : {arguments}',
  'expected one of {choices}': 'valeur attendue parmi {choices}',
  '{reason}; also accepted: {choices}': '{reason} ; également accepté : {choices}',
  'invalid value: {value} ({reason})': 'valeur non valide : {value} ({reason})',
  'invalid {type} value: {value} ({reason})': 'valeur de type {type} non valide : {value} ({reason})',
  'expected {expected} arguments, got {count}': 'arguments attendus : {expected}, reçus : {count}',
  'expected at least {least} arguments, got {count}': 'arguments attendus : au moins {least}, reçus : {count}',
  'expected {least} to {most} arguments, got {count}': '{least} à {most} arguments attendus, reçus : {count}',

  // @spargear/log-level
  'log level': 'niveau de journalisation',
  'set the level of a logger and those under it, or of all':
    "définir le niveau d'un journal et de ses descendants, ou de tous",
  'log more; -vv for yet more': 'journaliser davantage ; -vv pour encore plus',
  'log less; -qq for yet less': 'journaliser moins ; -qq pour encore moins',
  'expected LEVEL or NAME=LEVEL; the levels are {levels}': 'LEVEL ou NAME=LEVEL attendu ; les niveaux sont {levels}',
  "expected a logger's name, such as db.pool, before the =":
    'un nom de journal, par exemple db.pool, est attendu avant le =',
  "expected a logger's name, not a pattern; a name covers those under it, and a bare LEVEL covers all":
    'un nom de journal est attendu, pas un motif ; un nom couvre ses descendants, et LEVEL seul les couvre tous',
  'cannot write the log to {file}: {reason}': "impossible d'écrire le journal dans {file} : {reason}",
  'cannot write the log to descriptor {descriptor}: {reason}':
    "impossible d'écrire le journal sur le descripteur {descriptor} : {reason}",

  // @spargear/prompt
  'never ask for a missing value': 'ne jamais demander une valeur manquante',
  'the prompt': 'la saisie interactive',
  'Which one?': 'Votre choix ?',
  yes: 'oui',
  no: 'non',
  'separate with spaces': 'séparez par des espaces',
  'separate with {separator}': 'séparez par {separator}',
  'arrow keys to move, Enter to confirm': 'flèches pour se déplacer, Entrée pour valider',
  'arrow keys to move, Space to select, Enter to confirm':
    'flèches pour se déplacer, Espace pour cocher, Entrée pour valider',
  'a value is required': 'une valeur est requise',
  'select at least one with Space': 'cochez au moins un élément avec Espace',
  '{text} is not one of: {choices}': '{text} ne fait pas partie de : {choices}',

  // @spargear/rules
  'argument {argument}: not allowed with argument {other}':
    "argument {argument} : incompatible avec l'argument {other}",
  'argument {argument}: not allowed with argument {other}: they disagree about {disputed}':
    "argument {argument} : incompatible avec l'argument {other} : ils se contredisent sur {disputed}",
  'argument {argument}: requires {required}': 'argument {argument} : nécessite {required}',
  'argument {argument}: requires {required}, but {origin} says otherwise':
    'argument {argument} : nécessite {required}, mais {origin} indique autre chose',
  'argument {argument}: required unless {alternatives} is given':
    "argument {argument} : obligatoire en l'absence de {alternatives}",
  '{argument} (from {origin})': '{argument} (depuis {origin})',
  '{argument}, from {origin}': '{argument}, depuis {origin}',
  'required unless': 'obligatoire sauf avec',
  requires: 'nécessite',
  'conflicts with': 'incompatible avec',
  implies: 'implique',

  // @spargear/specs
  date: 'date',
  datetime: 'date et heure',
  duration: 'durée',
  ipaddress: 'adresse IP',
  json: 'JSON',
  literal: 'littéral',
  path: 'chemin',
  range: 'intervalle',
  regex: 'expression régulière',
  size: 'taille',
  url: 'URL',
  '{description}, from {min} to {max}': '{description}, de {min} à {max}',
  '{description}, at least {min}': '{description}, au moins {min}',
  '{description}, at most {max}': '{description}, au plus {max}',
  '{description}, {min} or later': '{description}, au plus tôt {min}',
  '{description}, {max} or earlier': '{description}, au plus tard {max}',
  'must be from {min} to {max}': 'doit être entre {min} et {max}',
  'must be at least {min}': 'doit valoir au moins {min}',
  'must be at most {max}': 'doit valoir au plus {max}',
  'must be {min} or later': 'doit être au plus tôt {min}',
  'must be {max} or earlier': 'doit être au plus tard {max}',
  'a whole number': 'un nombre entier',
  'a number': 'un nombre',
  'STOP, START:STOP or START:STOP:STEP, not including STOP': 'STOP, START:STOP ou START:STOP:STEP, STOP étant exclu',
  'expected whole numbers as STOP, START:STOP or START:STOP:STEP':
    'nombres entiers attendus, sous la forme STOP, START:STOP ou START:STOP:STEP',
  'expected numbers within ±{max}': 'nombres attendus dans la limite de ±{max}',
  'STEP must not be 0': 'STEP ne doit pas valoir 0',
  'START and STOP are too far apart to count exactly': 'START et STOP sont trop éloignés pour compter exactement',
  'a size such as 10MB or 4KiB': 'une taille comme 10MB ou 4KiB',
  'a size such as 512M or 2G, in powers of {base}': 'une taille comme 512M ou 2G, en puissances de {base}',
  'expected a number of bytes, or a size such as 10MB or 4KiB':
    "un nombre d'octets ou une taille comme 10MB ou 4KiB est attendu",
  'the unit is ambiguous; expected {decimal} or {binary}': "l'unité est ambiguë ; {decimal} ou {binary} attendu",
  'too large to count exactly in bytes': 'trop grand pour être compté exactement en octets',
  'expected a whole number of bytes': "nombre entier d'octets attendu",
  'a date as YYYY-MM-DD': 'une date au format AAAA-MM-JJ',
  'a time such as 2020-03-04T10:15 (local) or 2020-03-04T10:15Z':
    'un instant comme 2020-03-04T10:15 (heure locale) ou 2020-03-04T10:15Z',
  "a time such as now, yesterday, '2h ago', 2020-03-04T10:15 (local) or 2020-03-04T10:15Z":
    "un instant comme now, yesterday, '2h ago', 2020-03-04T10:15 (heure locale) ou 2020-03-04T10:15Z",
  today: "aujourd'hui",
  'expected {form}': 'format attendu : {form}',
  'the order of day and month is ambiguous; expected {form}':
    "l'ordre du jour et du mois est ambigu ; format attendu : {form}",
  'there is no such day; expected {form}': "ce jour n'existe pas ; format attendu : {form}",
  'there is no such time; expected 00:00:00 to 23:59:59':
    "cette heure n'existe pas ; elle doit aller de 00:00:00 à 23:59:59",
  'the local clocks skip this time; give another, or add Z or an offset':
    "le changement d'heure saute cette heure locale ; donnez-en une autre, ou ajoutez Z ou un décalage",
  'the local clocks show this time twice; add {first} or {second}':
    'cette heure locale se produit deux fois ; ajoutez {first} ou {second}',
  'not within the years 0 to 9999': 'hors des années 0 à 9999',
  'not within the years 0 to 9999; @ takes seconds since 1970, not milliseconds':
    'hors des années 0 à 9999 ; @ attend des secondes depuis 1970, pas des millisecondes',
  'a duration such as 90s or 1h30m': 'une durée comme 90s ou 1h30m',
  'a number of {unit}, or a duration such as 90s or 1h30m': 'un nombre (en {unit}), ou une durée comme 90s ou 1h30m',
  weeks: 'semaines',
  days: 'jours',
  hours: 'heures',
  minutes: 'minutes',
  seconds: 'secondes',
  milliseconds: 'millisecondes',
  'expected amounts of w, d, h, m, s or ms, largest first, such as 1h30m':
    'quantités attendues en w, d, h, m, s ou ms, de la plus grande unité à la plus petite, par exemple 1h30m',
  'too long to count exactly in milliseconds': 'trop longue pour être comptée exactement en millisecondes',
  'a path': 'un chemin',
  'a file': 'un fichier',
  'a directory': 'un répertoire',
  'an existing path': 'un chemin existant',
  'an existing file': 'un fichier existant',
  'an existing directory': 'un répertoire existant',
  'expected a path that is not empty': 'chemin non vide attendu',
  'expected a file, not a directory': 'un fichier est attendu, pas un répertoire',
  'expected a directory, not a file': 'un répertoire est attendu, pas un fichier',
  'a URL': 'une URL',
  'a URL ({protocols})': 'une URL ({protocols})',
  'expected one URL, without tabs or line breaks': 'une seule URL est attendue, sans tabulation ni saut de ligne',
  'expected a full URL, such as {example}': 'URL complète attendue, par exemple {example}',
  'expected the protocol {protocols}': 'protocole attendu : {protocols}',
  'an IPv4 or IPv6 address': 'une adresse IPv4 ou IPv6',
  'an IPv4 address': 'une adresse IPv4',
  'an IPv6 address': 'une adresse IPv6',
  'expected an IPv4 or IPv6 address, such as 192.0.2.1 or 2001:db8::1':
    'adresse IPv4 ou IPv6 attendue, par exemple 192.0.2.1 ou 2001:db8::1',
  'expected an IPv4 address, such as 192.0.2.1': 'adresse IPv4 attendue, par exemple 192.0.2.1',
  'expected an IPv6 address, such as 2001:db8::1': 'adresse IPv6 attendue, par exemple 2001:db8::1',
  'a JSON value': 'une valeur JSON',
  'a JSON5 value, or else text': 'une valeur JSON5, ou sinon du texte',
  'expected JSON: {reason}': 'JSON attendu : {reason}',
  'the key {key} is given twice': 'la clé {key} est donnée deux fois',
  '{number} is too large for a number; put it in quotes to keep it as text':
    '{number} est trop grand pour un nombre ; mettez-le entre guillemets pour le garder comme texte',
  '{number} would be rounded to {rounded}; write that, or put it in quotes to keep it as text':
    '{number} serait arrondi à {rounded} ; écrivez cette valeur, ou mettez-le entre guillemets pour le garder comme texte',
  'true or false': 'true ou false',
  'a regular expression': 'une expression régulière',
  'expected a regular expression: {reason}': 'expression régulière attendue : {reason}',
};
