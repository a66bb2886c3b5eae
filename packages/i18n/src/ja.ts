// The Japanese catalogue. Its keys are the texts in the packages' messages.ts files, and a test keeps them in step.
// A text that several packages use is listed under the first.
/* eslint-disable max-lines -- a table of data, with an entry for each text */
import type { Catalogue } from './catalogue.js';

/**
 * The texts of spargear and its plugins in Japanese. They are model-written, and no native speaker has reviewed them.
 * @example
 * ```ts
 * parser.use(i18n({ ja }));
 * ```
 */
export const ja: Catalogue = {
  // @spargear/core
  'error:': 'エラー:',
  'warning:': '警告:',
  'argument {argument}: {error}': '引数 {argument}: {error}',
  'argument {argument} (from {origin}): {error}': '引数 {argument}（指定元: {origin}）: {error}',
  '{error}; {hint}': '{error}。{hint}',
  '{error} ({reason})': '{error}（{reason}）',
  '{error} (choose from {choices})': '{error}（選択肢: {choices}）',
  '{list} and {count} more': '{list} ほか {count} 件',
  '{text}… ({count} characters)': '{text}…（{count} 文字）',
  'unrecognized arguments: {arguments}': '認識できない引数です: {arguments}',
  'unknown option {option}': 'オプション {option} はありません',
  'unknown command {command}': 'コマンド {command} はありません',
  'a command is required': 'コマンドを指定してください',
  'ambiguous option: {option} could match {matches}': 'オプションがあいまいです: {option} は {matches} に一致します',
  'expected one argument': '引数が 1 つ必要です',
  'expected 1 argument': '引数が 1 つ必要です',
  'expected {count} arguments': '引数が {count} 個必要です',
  'expected at least one argument': '引数が 1 つ以上必要です',
  'takes no value, but was given {value}': '値は取りませんが、{value} が指定されました',
  'expected true or false, not {value}': '{value} ではなく true または false を指定してください',
  'invalid value: {value}': '値が正しくありません: {value}',
  'invalid {type} value: {value}': '{type}として正しくない値です: {value}',
  'invalid value': '値が正しくありません',
  'invalid choice: {value}': '選択できない値です: {value}',
  'the following arguments are required: {arguments}': '次の引数が必要です: {arguments}',
  'one of the arguments {arguments} is required': '引数 {arguments} のいずれかが必要です',
  'not allowed with argument {other}': '引数 {other} と同時には指定できません',
  'not allowed with argument {other} (from {origin})': '引数 {other}（指定元: {origin}）と同時には指定できません',
  'cannot read arguments from {path}: {reason}': '{path} から引数を読み込めません: {reason}',
  'a cycle of aliases: {aliases}': 'エイリアスが循環しています: {aliases}',
  'did you mean {word}?': 'もしかして {word} ですか？',
  'if {word} is the value, write {usage}': '{word} が値であれば {usage} と書いてください',
  '{option} is an option of {command}, so it goes after that':
    '{option} は {command} のオプションなので、その後ろに指定してください',
  '{option} goes before {command}': '{option} は {command} の前に指定してください',
  '{option} took {word}; if that is not its value, put it before {option}':
    '{word} は {option} の値として扱われました。値でなければ {option} の前に置いてください',
  'it has a long dash, so write {option} with plain hyphens':
    'ダッシュ記号が含まれています。半角ハイフンで {option} と入力してください',
  '{option} and its value are in one argument, so remove the quotes around them or join them with =':
    '{option} とその値が 1 つの引数になっています。囲んでいる引用符を外すか、= でつないでください',
  'put -- before {word}': '{word} の前に -- を置いてください',
  'a shell does not treat curly quotes as quotes, so type straight ones':
    'シェルは全角や曲がった引用符を引用符として扱いません。半角の引用符を使ってください',
  'its default': 'デフォルト値',
  '{path}, whose line {line} was dropped as a blank line at the end': '{path}、{line} 行目は末尾の空行として無視',
  int: '整数',
  float: '数値',
  bigint: '整数',
  'expected a whole number': '整数を指定してください',
  'expected a number': '数値を指定してください',
  'expected a number, such as 2.5 or 1e-3': '2.5 や 1e-3 のような数値を指定してください',
  "too large to keep exact; that needs the type 'bigint'": "大きすぎて正確に保持できません。'bigint' 型が必要です",
  'too large for a floating-point number': '浮動小数点数としては大きすぎます',
  'expected true or false, yes or no, on or off, 1 or 0':
    'true か false、yes か no、on か off、1 か 0 を指定してください',
  'expected KEY=VALUE': 'KEY=VALUE の形式で指定してください',
  'expected a single value': '値は 1 つだけ指定してください',
  'expected a count': '回数を指定してください',
  'no such file or directory': 'そのようなファイルやディレクトリはありません',
  'is a directory': 'ディレクトリです',
  'not a directory': 'ディレクトリではありません',
  'permission denied': '権限がありません',
  'operation not permitted': '許可されていない操作です',
  'file already exists': 'ファイルはすでに存在します',
  'read-only file system': '読み取り専用のファイルシステムです',
  'no space left on device': 'デバイスに空き容量がありません',
  'option {name} is deprecated': 'オプション {name} は非推奨です',
  'argument {name} is deprecated': '引数 {name} は非推奨です',
  'command {name} is deprecated': 'コマンド {name} は非推奨です',
  '{warning}: {advice}': '{warning}: {advice}',
  'use {option}': '{option} を使ってください',
  '{warning} (from {origin})': '{warning}（指定元: {origin}）',
  'show this help message and exit': 'このヘルプを表示して終了する',
  "show program's version number and exit": 'バージョンを表示して終了する',
  'usage: ': '使い方: ',
  'positional arguments': '位置引数',
  options: 'オプション',
  'global options': 'グローバルオプション',
  commands: 'コマンド',
  subcommands: 'サブコマンド',
  examples: '使用例',
  '{title}:': '{title}:',
  '{label}: {text}': '{label}: {text}',
  default: 'デフォルト',
  'one of': '選択肢',
  repeatable: '複数指定可',
  'see {command} for all options': 'すべてのオプションは {command} で確認できます',
  'see {command} for the options of the default command': 'デフォルトのコマンドのオプションは {command} で確認できます',
  'not valid {encoding} text': '{encoding} のテキストとして正しくありません',
  '{reason} on line {line}; convert the file to UTF-8': '{line} 行目が {reason}。ファイルを UTF-8 に変換してください',
  '{reason} on line {line}; convert the file to UTF-8 with a byte-order mark':
    '{line} 行目が {reason}。ファイルを BOM 付きの UTF-8 に変換してください',
  'no file matches this pattern': 'このパターンに一致するファイルはありません',

  // @spargear/commands
  'show the help of a command': 'コマンドのヘルプを表示する',
  'a command, and any below it': 'コマンド（サブコマンドも続けて指定可）',
  'ambiguous command: {name} could match {candidates}': 'コマンドがあいまいです: {name} は {candidates} に一致します',
  aliases: 'エイリアス',
  '{name} is an alias for: {expansion}': '{name} は次のエイリアスです: {expansion}',
  'the aliases must be an object, such as {example}': 'エイリアスは {example} のようなオブジェクトで指定してください',
  '{name} cannot be the name of an alias': '{name} はエイリアスの名前に使えません',
  'the alias {name} must be an array of one or more words, such as {example}':
    'エイリアス {name} は {example} のような 1 語以上の配列で指定してください',
  'external commands': '外部コマンド',
  'external command': '外部コマンド',
  '{name} is an external command; try {command}': '{name} は外部コマンドです。{command} を試してください',
  'option {option} is not passed to the external command {name}':
    'オプション {option} は外部コマンド {name} に渡されません',
  'cannot run {file}: {reason}': '{file} を実行できません: {reason}',
  'its interpreter was not found': 'インタープリターが見つかりません',
  'cannot pass {character} safely to the batch file {file}': '{character} はバッチファイル {file} に安全に渡せません',

  // @spargear/completion
  'print the tab-completion script for bash, zsh, fish, nu or pwsh':
    'bash、zsh、fish、nu、pwsh 用のタブ補完スクリプトを出力する',
  'set up tab completion in your shell': 'シェルにタブ補完を設定する',
  'remove tab completion from your shells': 'シェルからタブ補完を削除する',
  'Added lines to {path}': '{path} に行を追加しました',
  'Added a line to {path}': '{path} に 1 行追加しました',
  'Wrote {path}': '{path} を書き込みました',
  'Start a new {shell} to use completion.': '補完を使うには {shell} を新しく起動してください。',
  'If it says that running scripts is disabled, allow your own with: {command}':
    'スクリプトの実行が無効だと表示されたら、次のコマンドで自分のスクリプトを許可してください: {command}',
  'Completion for {shell} is already installed. Nothing changed.':
    '{shell} の補完はすでにインストールされています。変更はありません。',
  'Removed {path}': '{path} を削除しました',
  'Removed a line from {path}': '{path} から 1 行削除しました',
  'Completion is not installed. Nothing changed.': '補完はインストールされていません。変更はありません。',
  'Completion for {shell} is not installed. Nothing changed.':
    '{shell} の補完はインストールされていません。変更はありません。',
  'there is no completion for your shell, {shell}; name bash, zsh, fish, nu or pwsh after --install-completion':
    'お使いのシェル {shell} 用の補完はありません。--install-completion の後に bash、zsh、fish、nu、pwsh のいずれかを指定してください',
  'SHELL is not set; name bash, zsh, fish, nu or pwsh after --install-completion':
    'SHELL が設定されていません。--install-completion の後に bash、zsh、fish、nu、pwsh のいずれかを指定してください',
  'cannot find your home folder; set HOME': 'ホームディレクトリが見つかりません。HOME を設定してください',
  'this copy cannot install completion by itself. To set it up by hand:\n{steps}':
    'このコピーは補完を自動でインストールできません。手動で設定するには:\n{steps}',
  'cannot change {path}: {reason}. To set it up by hand:\n{steps}':
    '{path} を変更できません: {reason}。手動で設定するには:\n{steps}',
  'cannot remove {path}: {reason}': '{path} を削除できません: {reason}',
  'cannot remove a line from {path}: {reason}': '{path} から行を削除できません: {reason}',
  'it is signed': '署名されています',
  'For {shell}, add this line to {path}:\n  {line}': '{shell} では、{path} に次の行を追加してください:\n  {line}',
  'For nu, add the output of --completion nu to the end of config.nu.':
    'nu では、--completion nu の出力を config.nu の末尾に追加してください。',

  // @spargear/config
  'read settings from this file': 'このファイルから設定を読み込む',
  'read settings from this file, instead of {files}': '{files} の代わりにこのファイルから設定を読み込む',
  env: '環境変数',
  '{first} or {second}': '{first} または {second}',
  '{first} and {second}': '{first} と {second}',
  'environment variable {name}': '環境変数 {name}',
  '{name} in env file {path}': 'env ファイル {path} の {name}',
  '{key} in config file {path}': '設定ファイル {path} の {key}',
  '{origin} is deprecated: use {replacement}': '{origin} は非推奨です: {replacement} を使ってください',
  '{origin} is ignored, because its value is not valid for {argument}':
    '{origin} は、値が {argument} に使えないため無視されます',
  '{origin} and {fileVariable} are both set; remove one of them':
    '{origin} と {fileVariable} が両方設定されています。どちらかを削除してください',
  'file {path} (from {origin}): {reason}': 'ファイル {path}（指定元: {origin}）: {reason}',
  'env file {path}: {reason}': 'env ファイル {path}: {reason}',
  'expected NAME=VALUE at line {line}': '{line} 行目は NAME=VALUE の形式にしてください',
  'the value at line {line} must end with its closing quote': '{line} 行目の値は閉じ引用符で終わる必要があります',
  'not valid UTF-8 text on line {line}; convert the file to UTF-8':
    '{line} 行目が正しい UTF-8 ではありません。ファイルを UTF-8 に変換してください',
  'config file {path}: {reason}': '設定ファイル {path}: {reason}',
  'its name must end in one of {extensions}': '拡張子は {extensions} のいずれかにしてください',
  'expected keys and their values at the top level': '最上位にはキーと値の組が必要です',
  'it has no key {key}': 'キー {key} がありません',
  '{key} must hold keys and their values': '{key} にはキーと値の組が必要です',
  '{key} is a command, so it must hold keys and their values': '{key} はコマンドなので、キーと値の組が必要です',
  'unknown key {key}': 'キー {key} は不明です',
  'unknown key {key}; did you mean {suggestion}?': 'キー {key} は不明です。もしかして {suggestion} ですか？',
  'unknown key {key}; it belongs in the section {section}':
    'キー {key} は不明です。セクション {section} に書いてください',
  'the keys {first} and {second} set the same thing': 'キー {first} と {second} は同じ項目を設定しています',
  '{setting} must be {choices}': '{setting} は {choices} にしてください',
  '{setting} has a value that no option gives': '{setting} の値に対応するオプションがありません',
  '{setting} has a backslash that was read as an escape, such as \\t; double it (\\\\), or write /':
    '{setting} のバックスラッシュが \\t などのエスケープとして読まれました。2 つ重ねる（\\\\）か、/ を使ってください',
  '{setting} has a number that cannot be read exactly; if it is text, put it in quotes':
    '{setting} の数値は正確に読み取れません。文字列であれば引用符で囲んでください',
  '{setting} has a number as a key, which cannot be read exactly; put it in quotes':
    '{setting} のキーが正確に読み取れない数値です。引用符で囲んでください',
  'expected {expected} at line {line}, column {column}': '{line} 行 {column} 列には{expected}が必要です',
  'the key {key} is set a second time at line {line}, column {column}':
    '{line} 行 {column} 列でキー {key} が重複しています',
  'a backslash must be doubled (\\\\), or in a path replaced by /, at line {line}, column {column}':
    '{line} 行 {column} 列のバックスラッシュは 2 つ重ねる（\\\\）か、パスであれば / に置き換えてください',
  'a tab or other control character must be written as an escape, such as \\t, at line {line}, column {column}':
    '{line} 行 {column} 列のタブなどの制御文字は \\t のようにエスケープしてください',
  'expected a closing quote at line {line}, column {column}': '{line} 行 {column} 列に閉じ引用符が必要です',
  "no '*/' ends the comment at line {line}, column {column}":
    "{line} 行 {column} 列のコメントが '*/' で閉じられていません",
  'a value': '値',
  'a key in double quotes': '二重引用符で囲んだキー',
  'the end of the file': 'ファイルの終端',
  "',' or '}'": '「,」または「}」',
  "',' or ']'": '「,」または「]」',

  // @spargear/docs
  Name: '名前',
  Synopsis: '書式',
  Description: '説明',
  Arguments: '引数',
  Options: 'オプション',
  'Other options': 'その他のオプション',
  'Global options': 'グローバルオプション',
  Commands: 'コマンド',
  Environment: '環境変数',
  Examples: '使用例',
  Notes: '備考',
  'See also': '関連項目',
  'Aliases: {aliases}': 'エイリアス: {aliases}',
  'Deprecated.': '非推奨です。',
  'Deprecated: {advice}': '非推奨: {advice}',
  'sets {argument}': '{argument} を設定する',
  required: '必須',
  deprecated: '非推奨',

  // @spargear/fileinput
  file: 'ファイル',
  'data file': 'データファイル',
  'files to read; - or none means standard input': '読み込むファイル。- または省略で標準入力',
  'files to read, compressed or not; - or none means standard input':
    '読み込むファイル（圧縮ファイルも可）。- または省略で標準入力',
  'cannot read: {reason}': '読み込めません: {reason}',
  'cannot read {file}: {reason}': '{file} を読み込めません: {reason}',
  'cannot read standard input: {reason}': '標準入力を読み込めません: {reason}',
  'cannot edit {file}: {reason}': '{file} を編集できません: {reason}',
  'cannot edit standard input: {reason}': '標準入力は編集できません: {reason}',
  'it is not a regular file': '通常のファイルではありません',
  'cannot make the backup {file}: {reason}': 'バックアップ {file} を作成できません: {reason}',
  '{format} data is not supported here; decompress it first':
    '{format} 形式のデータはここでは扱えません。先に展開してください',
  '{format} data needs the program {program}, which is not on the PATH; install it, or decompress the file first':
    '{format} 形式のデータにはプログラム {program} が必要ですが、PATH にありません。インストールするか、先にファイルを展開してください',
  'larger than {limit}': '{limit} を超えています',
  'it is empty': '内容が空です',
  'not valid JSON: line {line}, column {column}: {reason}':
    '正しい JSON ではありません: {line} 行 {column} 列: {reason}',
  'line {line} is not valid JSON: column {column}: {reason}':
    '{line} 行目は正しい JSON ではありません: {column} 列: {reason}',
  'line {line}, column {column}: {reason}': '{line} 行 {column} 列: {reason}',
  'the key {key} is a duplicate; remove one of them': 'キー {key} が重複しています。どちらかを削除してください',
  'a string is not closed': '文字列が閉じられていません',
  'a string is not closed; write \\\\ for a backslash at its end':
    '文字列が閉じられていません。末尾のバックスラッシュは \\\\ と書いてください',
  'a backslash starts an escape; write \\\\ for each backslash, or / in a path':
    'バックスラッシュはエスケープの開始になります。\\\\ と書くか、パスであれば / を使ってください',
  '{character} has to be escaped': '{character} はエスケープが必要です',
  'JSON has no comments': 'JSON にコメントは書けません',
  'remove the comma before {character}': '{character} の前のカンマを削除してください',
  'expected {expected}, but the file ends': '{expected}が必要ですが、ファイルが終わっています',
  'expected {expected}, but the line ends': '{expected}が必要ですが、行が終わっています',
  'expected {expected}, not {character}': '{character} ではなく{expected}が必要です',
  'the end of the line': '行末',
  'standard input': '標準入力',
  '{file}: ignored 1 byte of trailing junk after the {format} data':
    '{file}: {format} データの後の余分な 1 バイトを無視しました',
  '{file}: ignored {count} bytes of trailing junk after the {format} data':
    '{file}: {format} データの後の余分な {count} バイトを無視しました',

  // @spargear/filetype
  'cannot write: {reason}': '書き込めません: {reason}',
  'cannot write {file}: {reason}': '{file} に書き込めません: {reason}',
  'cannot write standard output: {reason}': '標準出力に書き込めません: {reason}',
  'names a directory': 'ディレクトリを指しています',
  'the path is empty': 'パスが空です',
  'no such folder: {folder}': 'ディレクトリがありません: {folder}',
  'it is in use by another program': '別のプログラムが使用中です',
  '{reason}; the new content is in {file}': '{reason}。新しい内容は {file} にあります',
  'interrupted by {signal}, so it was left as it was': '{signal} で中断されたため、変更していません',
  '{encoding} has no character {character}': '{encoding} には文字 {character} がありません',

  // @spargear/func
  number: '数値',
  boolean: '真偽値',
  'argument {argument}: required': '引数 {argument}: 必須です',
  'argument {argument}: required with argument {other}': '引数 {argument}: 引数 {other} を指定する場合は必須です',
  'argument {argument}: the following keys are required: {keys}': '引数 {argument}: 次のキーが必要です: {keys}',
  'these arguments cannot be used together: {arguments}': '次の引数は同時に指定できません: {arguments}',
  'expected one of {choices}': '{choices} のいずれかを指定してください',
  '{reason}; also accepted: {choices}': '{reason}。次の値も指定できます: {choices}',
  'invalid value: {value} ({reason})': '値が正しくありません: {value}（{reason}）',
  'invalid {type} value: {value} ({reason})': '{type}として正しくない値です: {value}（{reason}）',
  'expected {expected} arguments, got {count}': '引数が {expected} 個必要ですが、{count} 個指定されました',
  'expected at least {least} arguments, got {count}': '引数が {least} 個以上必要ですが、{count} 個指定されました',
  'expected {least} to {most} arguments, got {count}':
    '引数が {least} 個から {most} 個必要ですが、{count} 個指定されました',

  // @spargear/log-level
  'log level': 'ログレベル',
  'set the level of a logger and those under it, or of all': 'ロガーとその配下、またはすべてのロガーのレベルを設定する',
  'log more; -vv for yet more': 'ログを増やす。-vv でさらに増やす',
  'log less; -qq for yet less': 'ログを減らす。-qq でさらに減らす',
  'expected LEVEL or NAME=LEVEL; the levels are {levels}':
    'LEVEL または NAME=LEVEL を指定してください。レベルは {levels} です',
  "expected a logger's name, such as db.pool, before the =": '= の前に db.pool のようなロガー名を指定してください',
  "expected a logger's name, not a pattern; a name covers those under it, and a bare LEVEL covers all":
    'パターンではなくロガー名を指定してください。名前はその配下にも適用され、LEVEL だけならすべてに適用されます',
  'cannot write the log to {file}: {reason}': 'ログを {file} に書き込めません: {reason}',
  'cannot write the log to descriptor {descriptor}: {reason}':
    'ログをディスクリプター {descriptor} に書き込めません: {reason}',

  // @spargear/prompt
  'never ask for a missing value': '不足している値の入力を求めない',
  'the prompt': '対話入力',
  'Which one?': 'どれにしますか？',
  yes: 'はい',
  no: 'いいえ',
  'separate with spaces': 'スペース区切り',
  'separate with {separator}': '{separator} 区切り',
  'arrow keys to move, Enter to confirm': '矢印キーで移動、Enter で決定',
  'arrow keys to move, Space to select, Enter to confirm': '矢印キーで移動、スペースで選択、Enter で決定',
  'a value is required': '値を入力してください',
  'select at least one with Space': 'スペースで 1 つ以上選択してください',
  '{text} is not one of: {choices}': '{text} は選択肢にありません: {choices}',

  // @spargear/rules
  'argument {argument}: not allowed with argument {other}': '引数 {argument}: 引数 {other} と同時には指定できません',
  'argument {argument}: not allowed with argument {other}: they disagree about {disputed}':
    '引数 {argument}: 引数 {other} と同時には指定できません: {disputed} の値が食い違います',
  'argument {argument}: requires {required}': '引数 {argument}: {required} が必要です',
  'argument {argument}: requires {required}, but {origin} says otherwise':
    '引数 {argument}: {required} が必要ですが、{origin} の指定と異なります',
  'argument {argument}: required unless {alternatives} is given':
    '引数 {argument}: {alternatives} を指定しない場合は必須です',
  '{argument} (from {origin})': '{argument}（指定元: {origin}）',
  '{argument}, from {origin}': '{origin} の {argument}',
  'required unless': '次がなければ必須',
  requires: '併用必須',
  'conflicts with': '併用不可',
  implies: '暗黙に指定',

  // @spargear/specs
  date: '日付',
  datetime: '日時',
  duration: '時間',
  ipaddress: 'IP アドレス',
  json: 'JSON',
  literal: 'リテラル',
  path: 'パス',
  range: '範囲',
  regex: '正規表現',
  size: 'サイズ',
  url: 'URL',
  '{description}, from {min} to {max}': '{description}（{min} から {max} まで）',
  '{description}, at least {min}': '{description}（{min} 以上）',
  '{description}, at most {max}': '{description}（{max} 以下）',
  '{description}, {min} or later': '{description}（{min} 以降）',
  '{description}, {max} or earlier': '{description}（{max} 以前）',
  'must be from {min} to {max}': '{min} から {max} の範囲で指定してください',
  'must be at least {min}': '{min} 以上を指定してください',
  'must be at most {max}': '{max} 以下を指定してください',
  'must be {min} or later': '{min} 以降を指定してください',
  'must be {max} or earlier': '{max} 以前を指定してください',
  'a whole number': '整数',
  'a number': '数値',
  'STOP, START:STOP or START:STOP:STEP, not including STOP':
    'STOP、START:STOP、START:STOP:STEP のいずれか（STOP は含まない）',
  'expected whole numbers as STOP, START:STOP or START:STOP:STEP':
    '整数を STOP、START:STOP、START:STOP:STEP のいずれかの形式で指定してください',
  'expected numbers within ±{max}': '±{max} の範囲の数値を指定してください',
  'STEP must not be 0': 'STEP に 0 は指定できません',
  'START and STOP are too far apart to count exactly': 'START と STOP が離れすぎていて正確に数えられません',
  'a size such as 10MB or 4KiB': '10MB や 4KiB などのサイズ',
  'a size such as 512M or 2G, in powers of {base}': '512M や 2G などのサイズ（単位は {base} の累乗）',
  'expected a number of bytes, or a size such as 10MB or 4KiB':
    'バイト数か、10MB や 4KiB などのサイズを指定してください',
  'the unit is ambiguous; expected {decimal} or {binary}':
    '単位があいまいです。{decimal} または {binary} を指定してください',
  'too large to count exactly in bytes': '大きすぎてバイト数を正確に表せません',
  'expected a whole number of bytes': 'バイト数が整数になるように指定してください',
  'a date as YYYY-MM-DD': 'YYYY-MM-DD 形式の日付',
  'a time such as 2020-03-04T10:15 (local) or 2020-03-04T10:15Z':
    '2020-03-04T10:15（現地時刻）や 2020-03-04T10:15Z などの日時',
  "a time such as now, yesterday, '2h ago', 2020-03-04T10:15 (local) or 2020-03-04T10:15Z":
    "now、yesterday、'2h ago'、2020-03-04T10:15（現地時刻）、2020-03-04T10:15Z などの日時",
  today: '今日',
  'expected {form}': '{form} の形式で指定してください',
  'the order of day and month is ambiguous; expected {form}':
    '日と月の順序があいまいです。{form} の形式で指定してください',
  'there is no such day; expected {form}': '存在しない日付です。{form} の形式で指定してください',
  'there is no such time; expected 00:00:00 to 23:59:59':
    '存在しない時刻です。00:00:00 から 23:59:59 の範囲で指定してください',
  'the local clocks skip this time; give another, or add Z or an offset':
    'この現地時刻は時刻の切り替えで存在しません。別の時刻にするか、Z またはオフセットを付けてください',
  'the local clocks show this time twice; add {first} or {second}':
    'この現地時刻は 2 回あります。{first} または {second} を付けてください',
  'not within the years 0 to 9999': '0 年から 9999 年の範囲外です',
  'not within the years 0 to 9999; @ takes seconds since 1970, not milliseconds':
    '0 年から 9999 年の範囲外です。@ にはミリ秒ではなく 1970 年からの秒数を指定してください',
  'a duration such as 90s or 1h30m': '90s や 1h30m などの時間',
  'a number of {unit}, or a duration such as 90s or 1h30m': '{unit}単位の数値、または 90s や 1h30m などの時間',
  weeks: '週',
  days: '日',
  hours: '時間',
  minutes: '分',
  seconds: '秒',
  milliseconds: 'ミリ秒',
  'expected amounts of w, d, h, m, s or ms, largest first, such as 1h30m':
    '1h30m のように、w、d、h、m、s、ms を大きい単位から順に指定してください',
  'too long to count exactly in milliseconds': '長すぎてミリ秒数を正確に表せません',
  'a path': 'パス',
  'a file': 'ファイル',
  'a directory': 'ディレクトリ',
  'an existing path': '既存のパス',
  'an existing file': '既存のファイル',
  'an existing directory': '既存のディレクトリ',
  'expected a path that is not empty': '空でないパスを指定してください',
  'expected a file, not a directory': 'ディレクトリではなくファイルを指定してください',
  'expected a directory, not a file': 'ファイルではなくディレクトリを指定してください',
  'a URL': 'URL',
  'a URL ({protocols})': 'URL（{protocols}）',
  'expected one URL, without tabs or line breaks': 'タブや改行を含まない URL を 1 つ指定してください',
  'expected a full URL, such as {example}': '{example} のような完全な URL を指定してください',
  'expected the protocol {protocols}': 'プロトコルは {protocols} にしてください',
  'an IPv4 or IPv6 address': 'IPv4 または IPv6 アドレス',
  'an IPv4 address': 'IPv4 アドレス',
  'an IPv6 address': 'IPv6 アドレス',
  'expected an IPv4 or IPv6 address, such as 192.0.2.1 or 2001:db8::1':
    '192.0.2.1 や 2001:db8::1 のような IPv4 または IPv6 アドレスを指定してください',
  'expected an IPv4 address, such as 192.0.2.1': '192.0.2.1 のような IPv4 アドレスを指定してください',
  'expected an IPv6 address, such as 2001:db8::1': '2001:db8::1 のような IPv6 アドレスを指定してください',
  'a JSON value': 'JSON の値',
  'a JSON5 value, or else text': 'JSON5 の値（それ以外は文字列）',
  'expected JSON: {reason}': 'JSON を指定してください: {reason}',
  'the key {key} is given twice': 'キー {key} が 2 回指定されています',
  '{number} is too large for a number; put it in quotes to keep it as text':
    '{number} は数値として大きすぎます。文字列として扱うには引用符で囲んでください',
  '{number} would be rounded to {rounded}; write that, or put it in quotes to keep it as text':
    '{number} は {rounded} に丸められます。その値を書くか、文字列として扱うには引用符で囲んでください',
  'true or false': 'true または false',
  'a regular expression': '正規表現',
  'expected a regular expression: {reason}': '正規表現を指定してください: {reason}',
};
