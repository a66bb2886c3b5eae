// The Spanish catalogue. Its keys are the texts in the packages' messages.ts files, and a test keeps them in step.
// A text that several packages use is listed under the first.
/* eslint-disable max-lines -- a table of data, with an entry for each text */
import type { Catalogue } from './catalogue.js';

/**
 * The texts of spargear and its plugins in Spanish. They are model-written, and no native speaker has reviewed them.
 * @example
 * ```ts
 * parser.use(i18n({ es }));
 * ```
 */
export const es: Catalogue = {
  // @spargear/core
  'error:': 'error:',
  'warning:': 'aviso:',
  'argument {argument}: {error}': 'argumento {argument}: {error}',
  'argument {argument} (from {origin}): {error}': 'argumento {argument} (de {origin}): {error}',
  '{error}; {hint}': '{error}; {hint}',
  '{error} ({reason})': '{error} ({reason})',
  '{error} (choose from {choices})': '{error} (elija entre {choices})',
  '{list} and {count} more': '{list} y {count} más',
  '{text}… ({count} characters)': '{text}… ({count} caracteres)',
  'unrecognized arguments: {arguments}': 'argumentos no reconocidos: {arguments}',
  'unknown option {option}': 'opción desconocida {option}',
  'unknown command {command}': 'comando desconocido {command}',
  'a command is required': 'se requiere un comando',
  'ambiguous option: {option} could match {matches}': 'opción ambigua: {option} puede ser {matches}',
  'expected one argument': 'se esperaba un argumento',
  'expected 1 argument': 'se esperaba 1 argumento',
  'expected {count} arguments': 'se esperaban {count} argumentos',
  'expected at least one argument': 'se esperaba al menos un argumento',
  'takes no value, but was given {value}': 'no admite ningún valor, pero recibió {value}',
  'expected true or false, not {value}': 'se esperaba true o false, no {value}',
  'invalid value: {value}': 'valor no válido: {value}',
  'invalid {type} value: {value}': 'valor de tipo {type} no válido: {value}',
  'invalid value': 'valor no válido',
  'invalid choice: {value}': 'elección no válida: {value}',
  'the following arguments are required: {arguments}': 'faltan los siguientes argumentos obligatorios: {arguments}',
  'one of the arguments {arguments} is required': 'se requiere uno de los argumentos {arguments}',
  'not allowed with argument {other}': 'no se permite junto con el argumento {other}',
  'not allowed with argument {other} (from {origin})': 'no se permite junto con el argumento {other} (de {origin})',
  'cannot read arguments from {path}: {reason}': 'no se pueden leer los argumentos de {path}: {reason}',
  'a cycle of aliases: {aliases}': 'los alias forman un ciclo: {aliases}',
  'did you mean {word}?': '¿quiso decir {word}?',
  'if {word} is the value, write {usage}': 'si {word} es el valor, escriba {usage}',
  '{option} is an option of {command}, so it goes after that':
    '{option} es una opción de {command}, así que va después',
  '{option} goes before {command}': '{option} va antes de {command}',
  '{option} took {word}; if that is not its value, put it before {option}':
    '{option} tomó {word}; si no es su valor, póngalo antes de {option}',
  'it has a long dash, so write {option} with plain hyphens':
    'lleva una raya, así que escriba {option} con guiones normales',
  '{option} and its value are in one argument, so remove the quotes around them or join them with =':
    '{option} y su valor están en un solo argumento; quite las comillas que los rodean o únalos con =',
  'put -- before {word}': 'ponga -- antes de {word}',
  'a shell does not treat curly quotes as quotes, so type straight ones':
    'el shell no reconoce las comillas tipográficas, así que escriba comillas rectas',
  'its default': 'su valor por defecto',
  '{path}, whose line {line} was dropped as a blank line at the end':
    '{path}, cuya línea {line} se descartó por ser una línea en blanco al final',
  int: 'entero',
  float: 'decimal',
  bigint: 'entero',
  'expected a whole number': 'se esperaba un número entero',
  'expected a number': 'se esperaba un número',
  'expected a number, such as 2.5 or 1e-3': 'se esperaba un número, como 2.5 o 1e-3',
  "too large to keep exact; that needs the type 'bigint'":
    "demasiado grande para conservarlo exacto; eso requiere el tipo 'bigint'",
  'too large for a floating-point number': 'demasiado grande para un número de coma flotante',
  'expected true or false, yes or no, on or off, 1 or 0': 'se esperaba true o false, yes o no, on u off, 1 o 0',
  'expected KEY=VALUE': 'se esperaba CLAVE=VALOR',
  'expected a single value': 'se esperaba un solo valor',
  'expected a count': 'se esperaba un número de veces',
  'no such file or directory': 'no existe el archivo o el directorio',
  'is a directory': 'es un directorio',
  'not a directory': 'no es un directorio',
  'permission denied': 'permiso denegado',
  'operation not permitted': 'operación no permitida',
  'file already exists': 'el archivo ya existe',
  'read-only file system': 'sistema de archivos de solo lectura',
  'no space left on device': 'no queda espacio en el dispositivo',
  'option {name} is deprecated': 'la opción {name} está obsoleta',
  'argument {name} is deprecated': 'el argumento {name} está obsoleto',
  'command {name} is deprecated': 'el comando {name} está obsoleto',
  '{warning}: {advice}': '{warning}: {advice}',
  'use {option}': 'use {option}',
  '{warning} (from {origin})': '{warning} (de {origin})',
  'show this help message and exit': 'muestra esta ayuda y termina',
  "show program's version number and exit": 'muestra la versión del programa y termina',
  'usage: ': 'uso: ',
  'positional arguments': 'argumentos posicionales',
  options: 'opciones',
  'global options': 'opciones globales',
  commands: 'comandos',
  subcommands: 'subcomandos',
  examples: 'ejemplos',
  '{title}:': '{title}:',
  '{label}: {text}': '{label}: {text}',
  default: 'por defecto',
  'one of': 'valores posibles',
  repeatable: 'repetible',
  'see {command} for all options': 'consulte {command} para ver todas las opciones',
  'see {command} for the options of the default command':
    'consulte {command} para ver las opciones del comando por defecto',
  'not valid {encoding} text': 'texto {encoding} no válido',
  '{reason} on line {line}; convert the file to UTF-8': '{reason} en la línea {line}; convierta el archivo a UTF-8',
  '{reason} on line {line}; convert the file to UTF-8 with a byte-order mark':
    '{reason} en la línea {line}; convierta el archivo a UTF-8 con marca de orden de bytes',
  'no file matches this pattern': 'ningún archivo coincide con este patrón',

  // @spargear/commands
  'show the help of a command': 'muestra la ayuda de un comando',
  'a command, and any below it': 'un comando y, si los hay, sus subcomandos',
  'ambiguous command: {name} could match {candidates}': 'comando ambiguo: {name} puede ser {candidates}',
  aliases: 'alias',
  '{name} is an alias for: {expansion}': '{name} es un alias de: {expansion}',
  'the aliases must be an object, such as {example}': 'los alias deben ser un objeto, como {example}',
  '{name} cannot be the name of an alias': '{name} no puede ser el nombre de un alias',
  'the alias {name} must be an array of one or more words, such as {example}':
    'el alias {name} debe ser una lista de una o más palabras, como {example}',
  'external commands': 'comandos externos',
  'external command': 'comando externo',
  '{name} is an external command; try {command}': '{name} es un comando externo; pruebe {command}',
  'option {option} is not passed to the external command {name}':
    'la opción {option} no se pasa al comando externo {name}',
  'cannot run {file}: {reason}': 'no se puede ejecutar {file}: {reason}',
  'its interpreter was not found': 'no se encontró su intérprete',
  'cannot pass {character} safely to the batch file {file}':
    'no se puede pasar {character} de forma segura al archivo por lotes {file}',

  // @spargear/completion
  'print the tab-completion script for bash, zsh, fish, nu or pwsh':
    'imprime el script de autocompletado para bash, zsh, fish, nu o pwsh',
  'set up tab completion in your shell': 'instala el autocompletado en su shell',
  'remove tab completion from your shells': 'quita el autocompletado de sus shells',
  'Added lines to {path}': 'Se añadieron líneas a {path}',
  'Added a line to {path}': 'Se añadió una línea a {path}',
  'Wrote {path}': 'Se escribió {path}',
  'Start a new {shell} to use completion.': 'Abra una nueva sesión de {shell} para usar el autocompletado.',
  'If it says that running scripts is disabled, allow your own with: {command}':
    'Si indica que la ejecución de scripts está deshabilitada, permita los suyos con: {command}',
  'Completion for {shell} is already installed. Nothing changed.':
    'El autocompletado para {shell} ya está instalado. No se cambió nada.',
  'Removed {path}': 'Se eliminó {path}',
  'Removed a line from {path}': 'Se quitó una línea de {path}',
  'Completion is not installed. Nothing changed.': 'El autocompletado no está instalado. No se cambió nada.',
  'Completion for {shell} is not installed. Nothing changed.':
    'El autocompletado para {shell} no está instalado. No se cambió nada.',
  'there is no completion for your shell, {shell}; name bash, zsh, fish, nu or pwsh after --install-completion':
    'no hay autocompletado para su shell, {shell}; indique bash, zsh, fish, nu o pwsh tras --install-completion',
  'SHELL is not set; name bash, zsh, fish, nu or pwsh after --install-completion':
    'SHELL no está definida; indique bash, zsh, fish, nu o pwsh tras --install-completion',
  'cannot find your home folder; set HOME': 'no se encuentra su directorio personal; defina HOME',
  'this copy cannot install completion by itself. To set it up by hand:\n{steps}':
    'esta copia no puede instalar el autocompletado por sí sola. Para hacerlo a mano:\n{steps}',
  'cannot change {path}: {reason}. To set it up by hand:\n{steps}':
    'no se puede modificar {path}: {reason}. Para hacerlo a mano:\n{steps}',
  'cannot remove {path}: {reason}': 'no se puede eliminar {path}: {reason}',
  'cannot remove a line from {path}: {reason}': 'no se puede quitar una línea de {path}: {reason}',
  'it is signed': 'el archivo está firmado',
  'For {shell}, add this line to {path}:\n  {line}': 'Para {shell}, añada esta línea a {path}:\n  {line}',
  'For nu, add the output of --completion nu to the end of config.nu.':
    'Para nu, añada la salida de --completion nu al final de config.nu.',

  // @spargear/config
  'read settings from this file': 'lee la configuración de este archivo',
  'read settings from this file, instead of {files}': 'lee la configuración de este archivo, en lugar de {files}',
  env: 'variable',
  '{first} or {second}': '{first} o {second}',
  '{first} and {second}': '{first} y {second}',
  'environment variable {name}': 'la variable de entorno {name}',
  '{name} in env file {path}': '{name} en el archivo de entorno {path}',
  '{key} in config file {path}': '{key} en el archivo de configuración {path}',
  '{origin} is deprecated: use {replacement}': '{origin} está en desuso: use {replacement}',
  '{origin} is ignored, because its value is not valid for {argument}':
    'se ignora {origin}, porque su valor no es válido para {argument}',
  '{origin} and {fileVariable} are both set; remove one of them':
    '{origin} y {fileVariable} están definidas a la vez; quite una de las dos',
  'file {path} (from {origin}): {reason}': 'archivo {path} (de {origin}): {reason}',
  'env file {path}: {reason}': 'archivo de entorno {path}: {reason}',
  'expected NAME=VALUE at line {line}': 'se esperaba NOMBRE=VALOR en la línea {line}',
  'the value at line {line} must end with its closing quote':
    'el valor de la línea {line} debe terminar en su comilla de cierre',
  'not valid UTF-8 text on line {line}; convert the file to UTF-8':
    'texto UTF-8 no válido en la línea {line}; convierta el archivo a UTF-8',
  'config file {path}: {reason}': 'archivo de configuración {path}: {reason}',
  'its name must end in one of {extensions}': 'su nombre debe tener una de estas extensiones: {extensions}',
  'expected keys and their values at the top level': 'se esperaban claves con sus valores en el nivel superior',
  'it has no key {key}': 'no tiene la clave {key}',
  '{key} must hold keys and their values': '{key} debe contener claves con sus valores',
  '{key} is a command, so it must hold keys and their values':
    '{key} es un comando, así que debe contener claves con sus valores',
  'unknown key {key}': 'clave desconocida {key}',
  'unknown key {key}; did you mean {suggestion}?': 'clave desconocida {key}; ¿quiso decir {suggestion}?',
  'unknown key {key}; it belongs in the section {section}': 'clave desconocida {key}; va en la sección {section}',
  'the keys {first} and {second} set the same thing': 'las claves {first} y {second} establecen lo mismo',
  '{setting} must be {choices}': '{setting} debe ser {choices}',
  '{setting} has a value that no option gives': '{setting} tiene un valor que ninguna opción produce',
  '{setting} has a backslash that was read as an escape, such as \\t; double it (\\\\), or write /':
    '{setting} tiene una barra invertida que se leyó como un escape, como \\t; duplíquela (\\\\) o escriba /',
  '{setting} has a number that cannot be read exactly; if it is text, put it in quotes':
    '{setting} tiene un número que no se puede leer con exactitud; si es texto, póngalo entre comillas',
  '{setting} has a number as a key, which cannot be read exactly; put it in quotes':
    '{setting} tiene como clave un número que no se puede leer con exactitud; póngalo entre comillas',
  'expected {expected} at line {line}, column {column}': 'se esperaba {expected} en la línea {line}, columna {column}',
  'the key {key} is set a second time at line {line}, column {column}':
    'la clave {key} se define por segunda vez en la línea {line}, columna {column}',
  'a backslash must be doubled (\\\\), or in a path replaced by /, at line {line}, column {column}':
    'la barra invertida de la línea {line}, columna {column} debe duplicarse (\\\\) o, en una ruta, cambiarse por /',
  'a tab or other control character must be written as an escape, such as \\t, at line {line}, column {column}':
    'el tabulador o carácter de control de la línea {line}, columna {column} debe escribirse con un escape, como \\t',
  'expected a closing quote at line {line}, column {column}':
    'se esperaba una comilla de cierre en la línea {line}, columna {column}',
  "no '*/' ends the comment at line {line}, column {column}":
    "falta el '*/' que cierra el comentario de la línea {line}, columna {column}",
  'a value': 'un valor',
  'a key in double quotes': 'una clave entre comillas dobles',
  'the end of the file': 'el final del archivo',
  "',' or '}'": "',' o '}'",
  "',' or ']'": "',' o ']'",

  // @spargear/docs
  Name: 'Nombre',
  Synopsis: 'Sinopsis',
  Description: 'Descripción',
  Arguments: 'Argumentos',
  Options: 'Opciones',
  'Other options': 'Otras opciones',
  'Global options': 'Opciones globales',
  Commands: 'Comandos',
  Environment: 'Entorno',
  Examples: 'Ejemplos',
  Notes: 'Notas',
  'See also': 'Véase también',
  'Aliases: {aliases}': 'Alias: {aliases}',
  'Deprecated.': 'Obsoleto.',
  'Deprecated: {advice}': 'Obsoleto: {advice}',
  'sets {argument}': 'establece {argument}',
  required: 'obligatorio',
  deprecated: 'obsoleto',

  // @spargear/fileinput
  file: 'archivo',
  'data file': 'archivo de datos',
  'files to read; - or none means standard input': 'archivos que leer; - o ninguno indica la entrada estándar',
  'files to read, compressed or not; - or none means standard input':
    'archivos que leer, comprimidos o no; - o ninguno indica la entrada estándar',
  'cannot read: {reason}': 'no se puede leer: {reason}',
  'cannot read {file}: {reason}': 'no se puede leer {file}: {reason}',
  'cannot read standard input: {reason}': 'no se puede leer la entrada estándar: {reason}',
  'cannot edit {file}: {reason}': 'no se puede editar {file}: {reason}',
  'cannot edit standard input: {reason}': 'no se puede editar la entrada estándar: {reason}',
  'it is not a regular file': 'no es un archivo regular',
  'cannot make the backup {file}: {reason}': 'no se puede crear la copia de seguridad {file}: {reason}',
  '{format} data is not supported here; decompress it first': 'aquí no se admiten datos {format}; descomprímalos antes',
  '{format} data needs the program {program}, which is not on the PATH; install it, or decompress the file first':
    'los datos {format} necesitan el programa {program}, que no está en el PATH; instálelo o descomprima antes el archivo',
  'larger than {limit}': 'ocupa más de {limit}',
  'it is empty': 'no tiene contenido',
  'not valid JSON: line {line}, column {column}: {reason}': 'JSON no válido: línea {line}, columna {column}: {reason}',
  'line {line} is not valid JSON: column {column}: {reason}':
    'la línea {line} no es JSON válido: columna {column}: {reason}',
  'line {line}, column {column}: {reason}': 'línea {line}, columna {column}: {reason}',
  'the key {key} is a duplicate; remove one of them': 'la clave {key} está duplicada; quite una de las dos',
  'a string is not closed': 'hay una cadena sin cerrar',
  'a string is not closed; write \\\\ for a backslash at its end':
    'hay una cadena sin cerrar; escriba \\\\ para una barra invertida al final',
  'a backslash starts an escape; write \\\\ for each backslash, or / in a path':
    'la barra invertida inicia un escape; escriba \\\\ por cada una, o / en una ruta',
  '{character} has to be escaped': 'hay que escapar {character}',
  'JSON has no comments': 'JSON no admite comentarios',
  'remove the comma before {character}': 'quite la coma antes de {character}',
  'expected {expected}, but the file ends': 'se esperaba {expected}, pero el archivo termina',
  'expected {expected}, but the line ends': 'se esperaba {expected}, pero la línea termina',
  'expected {expected}, not {character}': 'se esperaba {expected}, no {character}',
  'the end of the line': 'el final de la línea',
  'standard input': 'entrada estándar',
  '{file}: ignored 1 byte of trailing junk after the {format} data':
    '{file}: se ignoró 1 byte sobrante tras los datos {format}',
  '{file}: ignored {count} bytes of trailing junk after the {format} data':
    '{file}: se ignoraron {count} bytes sobrantes tras los datos {format}',

  // @spargear/filetype
  'cannot write: {reason}': 'no se puede escribir: {reason}',
  'cannot write {file}: {reason}': 'no se puede escribir {file}: {reason}',
  'cannot write standard output: {reason}': 'no se puede escribir en la salida estándar: {reason}',
  'names a directory': 'designa un directorio',
  'the path is empty': 'la ruta está vacía',
  'no such folder: {folder}': 'no existe el directorio: {folder}',
  'it is in use by another program': 'otro programa lo está usando',
  '{reason}; the new content is in {file}': '{reason}; el contenido nuevo está en {file}',
  'interrupted by {signal}, so it was left as it was': 'interrumpido por {signal}, así que se dejó como estaba',
  '{encoding} has no character {character}': '{encoding} no tiene el carácter {character}',

  // @spargear/func
  number: 'número',
  boolean: 'booleano',
  'argument {argument}: required': 'argumento {argument}: obligatorio',
  'argument {argument}: required with argument {other}':
    'argumento {argument}: obligatorio junto con el argumento {other}',
  'argument {argument}: the following keys are required: {keys}':
    'argumento {argument}: faltan las siguientes claves obligatorias: {keys}',
  'these arguments cannot be used together: {arguments}': 'estos argumentos no se pueden usar juntos: {arguments}',
  'expected one of {choices}': 'se esperaba uno de {choices}',
  '{reason}; also accepted: {choices}': '{reason}; también se acepta: {choices}',
  'invalid value: {value} ({reason})': 'valor no válido: {value} ({reason})',
  'invalid {type} value: {value} ({reason})': 'valor de tipo {type} no válido: {value} ({reason})',
  'expected {expected} arguments, got {count}': 'argumentos esperados: {expected}, recibidos: {count}',
  'expected at least {least} arguments, got {count}': 'argumentos esperados: al menos {least}, recibidos: {count}',
  'expected {least} to {most} arguments, got {count}':
    'se esperaban de {least} a {most} argumentos, recibidos: {count}',

  // @spargear/log-level
  'log level': 'nivel de registro',
  'set the level of a logger and those under it, or of all':
    'fija el nivel de un registrador y sus subordinados, o de todos',
  'log more; -vv for yet more': 'registra más; -vv para aún más',
  'log less; -qq for yet less': 'registra menos; -qq para aún menos',
  'expected LEVEL or NAME=LEVEL; the levels are {levels}': 'se esperaba LEVEL o NAME=LEVEL; los niveles son {levels}',
  "expected a logger's name, such as db.pool, before the =":
    'se esperaba el nombre de un registrador, como db.pool, antes del =',
  "expected a logger's name, not a pattern; a name covers those under it, and a bare LEVEL covers all":
    'se esperaba el nombre de un registrador, no un patrón; un nombre abarca a sus subordinados, y LEVEL solo, a todos',
  'cannot write the log to {file}: {reason}': 'no se puede escribir el registro en {file}: {reason}',
  'cannot write the log to descriptor {descriptor}: {reason}':
    'no se puede escribir el registro en el descriptor {descriptor}: {reason}',

  // @spargear/prompt
  'never ask for a missing value': 'no pregunta nunca por los valores que faltan',
  'the prompt': 'la pregunta interactiva',
  'Which one?': '¿Cuál?',
  yes: 'sí',
  no: 'no',
  'separate with spaces': 'separe con espacios',
  'separate with {separator}': 'separe con {separator}',
  'arrow keys to move, Enter to confirm': 'flechas para moverse, Intro para confirmar',
  'arrow keys to move, Space to select, Enter to confirm':
    'flechas para moverse, Espacio para marcar, Intro para confirmar',
  'a value is required': 'se requiere un valor',
  'select at least one with Space': 'marque al menos uno con Espacio',
  '{text} is not one of: {choices}': '{text} no es uno de: {choices}',

  // @spargear/rules
  'argument {argument}: not allowed with argument {other}':
    'argumento {argument}: no se permite junto con el argumento {other}',
  'argument {argument}: not allowed with argument {other}: they disagree about {disputed}':
    'argumento {argument}: no se permite junto con el argumento {other}: discrepan sobre {disputed}',
  'argument {argument}: requires {required}': 'argumento {argument}: requiere {required}',
  'argument {argument}: requires {required}, but {origin} says otherwise':
    'argumento {argument}: requiere {required}, pero {origin} indica otra cosa',
  'argument {argument}: required unless {alternatives} is given':
    'argumento {argument}: obligatorio salvo que se indique {alternatives}',
  '{argument} (from {origin})': '{argument} (de {origin})',
  '{argument}, from {origin}': '{argument}, de {origin}',
  'required unless': 'obligatorio salvo con',
  requires: 'requiere',
  'conflicts with': 'incompatible con',
  implies: 'implica',

  // @spargear/specs
  date: 'fecha',
  datetime: 'fecha y hora',
  duration: 'duración',
  ipaddress: 'dirección IP',
  json: 'JSON',
  literal: 'literal',
  path: 'ruta',
  range: 'intervalo',
  regex: 'expresión regular',
  size: 'tamaño',
  url: 'URL',
  '{description}, from {min} to {max}': '{description}, de {min} a {max}',
  '{description}, at least {min}': '{description}, como mínimo {min}',
  '{description}, at most {max}': '{description}, como máximo {max}',
  '{description}, {min} or later': '{description}, {min} o posterior',
  '{description}, {max} or earlier': '{description}, {max} o anterior',
  'must be from {min} to {max}': 'debe estar entre {min} y {max}',
  'must be at least {min}': 'debe ser como mínimo {min}',
  'must be at most {max}': 'debe ser como máximo {max}',
  'must be {min} or later': 'debe ser {min} o posterior',
  'must be {max} or earlier': 'debe ser {max} o anterior',
  'a whole number': 'un número entero',
  'a number': 'un número',
  'STOP, START:STOP or START:STOP:STEP, not including STOP': 'STOP, START:STOP o START:STOP:STEP, sin incluir STOP',
  'expected whole numbers as STOP, START:STOP or START:STOP:STEP':
    'se esperaban números enteros como STOP, START:STOP o START:STOP:STEP',
  'expected numbers within ±{max}': 'se esperaban números dentro de ±{max}',
  'STEP must not be 0': 'STEP no puede ser 0',
  'START and STOP are too far apart to count exactly':
    'START y STOP están demasiado separados para contar con exactitud',
  'a size such as 10MB or 4KiB': 'un tamaño como 10MB o 4KiB',
  'a size such as 512M or 2G, in powers of {base}': 'un tamaño como 512M o 2G, en potencias de {base}',
  'expected a number of bytes, or a size such as 10MB or 4KiB':
    'se esperaba un número de bytes o un tamaño como 10MB o 4KiB',
  'the unit is ambiguous; expected {decimal} or {binary}': 'la unidad es ambigua; se esperaba {decimal} o {binary}',
  'too large to count exactly in bytes': 'demasiado grande para contarlo en bytes con exactitud',
  'expected a whole number of bytes': 'se esperaba un número entero de bytes',
  'a date as YYYY-MM-DD': 'una fecha como AAAA-MM-DD',
  'a time such as 2020-03-04T10:15 (local) or 2020-03-04T10:15Z':
    'una fecha y hora como 2020-03-04T10:15 (local) o 2020-03-04T10:15Z',
  "a time such as now, yesterday, '2h ago', 2020-03-04T10:15 (local) or 2020-03-04T10:15Z":
    "una fecha y hora como now, yesterday, '2h ago', 2020-03-04T10:15 (local) o 2020-03-04T10:15Z",
  today: 'hoy',
  'expected {form}': 'se esperaba {form}',
  'the order of day and month is ambiguous; expected {form}':
    'el orden del día y el mes es ambiguo; se esperaba {form}',
  'there is no such day; expected {form}': 'ese día no existe; se esperaba {form}',
  'there is no such time; expected 00:00:00 to 23:59:59': 'esa hora no existe; se esperaba de 00:00:00 a 23:59:59',
  'the local clocks skip this time; give another, or add Z or an offset':
    'el cambio de hora local se salta esta hora; indique otra, o añada Z o un desfase',
  'the local clocks show this time twice; add {first} or {second}':
    'esta hora local ocurre dos veces; añada {first} o {second}',
  'not within the years 0 to 9999': 'no está entre los años 0 y 9999',
  'not within the years 0 to 9999; @ takes seconds since 1970, not milliseconds':
    'no está entre los años 0 y 9999; @ toma segundos desde 1970, no milisegundos',
  'a duration such as 90s or 1h30m': 'una duración como 90s o 1h30m',
  'a number of {unit}, or a duration such as 90s or 1h30m': 'un número de {unit}, o una duración como 90s o 1h30m',
  weeks: 'semanas',
  days: 'días',
  hours: 'horas',
  minutes: 'minutos',
  seconds: 'segundos',
  milliseconds: 'milisegundos',
  'expected amounts of w, d, h, m, s or ms, largest first, such as 1h30m':
    'se esperaban cantidades de w, d, h, m, s o ms, de mayor a menor, como 1h30m',
  'too long to count exactly in milliseconds': 'demasiado larga para contarla en milisegundos con exactitud',
  'a path': 'una ruta',
  'a file': 'un archivo',
  'a directory': 'un directorio',
  'an existing path': 'una ruta existente',
  'an existing file': 'un archivo existente',
  'an existing directory': 'un directorio existente',
  'expected a path that is not empty': 'se esperaba una ruta no vacía',
  'expected a file, not a directory': 'se esperaba un archivo, no un directorio',
  'expected a directory, not a file': 'se esperaba un directorio, no un archivo',
  'a URL': 'una URL',
  'a URL ({protocols})': 'una URL ({protocols})',
  'expected one URL, without tabs or line breaks': 'se esperaba una sola URL, sin tabuladores ni saltos de línea',
  'expected a full URL, such as {example}': 'se esperaba una URL completa, como {example}',
  'expected the protocol {protocols}': 'se esperaba el protocolo {protocols}',
  'an IPv4 or IPv6 address': 'una dirección IPv4 o IPv6',
  'an IPv4 address': 'una dirección IPv4',
  'an IPv6 address': 'una dirección IPv6',
  'expected an IPv4 or IPv6 address, such as 192.0.2.1 or 2001:db8::1':
    'se esperaba una dirección IPv4 o IPv6, como 192.0.2.1 o 2001:db8::1',
  'expected an IPv4 address, such as 192.0.2.1': 'se esperaba una dirección IPv4, como 192.0.2.1',
  'expected an IPv6 address, such as 2001:db8::1': 'se esperaba una dirección IPv6, como 2001:db8::1',
  'a JSON value': 'un valor JSON',
  'a JSON5 value, or else text': 'un valor JSON5 o, si no, texto',
  'expected JSON: {reason}': 'se esperaba JSON: {reason}',
  'the key {key} is given twice': 'la clave {key} aparece dos veces',
  '{number} is too large for a number; put it in quotes to keep it as text':
    '{number} es demasiado grande para un número; póngalo entre comillas para conservarlo como texto',
  '{number} would be rounded to {rounded}; write that, or put it in quotes to keep it as text':
    '{number} se redondearía a {rounded}; escriba eso, o póngalo entre comillas para conservarlo como texto',
  'true or false': 'true o false',
  'a regular expression': 'una expresión regular',
  'expected a regular expression: {reason}': 'se esperaba una expresión regular: {reason}',
};
