// Whether a command does what a direct call of its function does, for a sample of the libraries' functions.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Row, runNode } from './harness.js';

/** A function's name, a command line for it, and the arguments of the call that a programmer would write. */
type Call = readonly [name: string, line: string, args: string];

const DAY = "new Date('2024-03-31T10:00:00Z')";
const EARLIER = "new Date('2021-01-03T10:00:00Z')";
const TWO_DAYS = '--later-date 2024-03-31T10:00:00Z --earlier-date 2021-01-03T10:00:00Z';
const ONE_DAY = '--date 2024-03-31T10:00:00Z';

// The functions were taken at even steps through each library's commands, leaving out those whose result is random or
// is a function. Calls that a command line cannot express stay in, and count as differing.
const SAMPLE: Readonly<Record<string, readonly Call[]>> = {
  'date-fns': [
    ['addSeconds', `${ONE_DAY} --amount -30`, `${DAY}, -30`],
    ['differenceInCalendarISOWeekYears', TWO_DAYS, `${DAY}, ${EARLIER}`],
    ['differenceInWeeks', `${TWO_DAYS} --rounding-method ceil`, `${DAY}, ${EARLIER}, { roundingMethod: 'ceil' }`],
    ['endOfHour', ONE_DAY, DAY],
    ['formatDistance', `${TWO_DAYS} --add-suffix`, `${DAY}, ${EARLIER}, { addSuffix: true }`],
    ['getDayOfYear', ONE_DAY, DAY],
    ['getQuarter', ONE_DAY, DAY],
    ['intlFormat', `${ONE_DAY} --locale de-DE --month long`, `${DAY}, { month: 'long' }, { locale: 'de-DE' }`],
    ['isSameDay', TWO_DAYS, `${DAY}, ${EARLIER}`],
    ['isThisMinute', ONE_DAY, DAY],
    ['lastDayOfDecade', ONE_DAY, DAY],
    ['minutesToHours', '--minutes 140', '140'],
    ['parseISO', '--argument +02014101 --additional-digits 1', "'+02014101', { additionalDigits: 1 }"],
    ['secondsToHours', '--seconds 7200', '7200'],
    ['setMonth', `${ONE_DAY} --month 1`, `${DAY}, 1`],
    ['startOfSecond', '--date 1711879200123', '1711879200123'],
    ['subMonths', `${ONE_DAY} --amount 1`, `${DAY}, 1`],
  ],
  'es-toolkit': [
    ['cartesianProduct', '--arr1 a b --arr2 c', "['a', 'b'], ['c']"],
    ['combinations', '--arr a b c --r 2', "['a', 'b', 'c'], 2"],
    ['deepFreeze', '--obj {"a":1}', '{ a: 1 }'],
    ['escape', '--str <b>', "'<b>'"],
    ['head', '--arr 1 2', '[1, 2]'],
    ['inverseLerp', '--start 0 --stop 10 --value 4', '0, 10, 4'],
    ['isSubset', '--superset a b --subset b', "['a', 'b'], ['b']"],
    ['lowerFirst', '--str Fred', "'Fred'"],
    ['pascalCase', '--str foo-bar', "'foo-bar'"],
    ['range', '--start 2 --end 9 --step 3', '2, 9, 3'],
    ['sum', '--nums 1 2.5', '[1, 2.5]'],
    ['toCamelCaseKeys', '--obj {"a_b":1}', '{ a_b: 1 }'],
    ['union', '--arr1 a b --arr2 b c', "['a', 'b'], ['b', 'c']"],
    ['without', 'b --array a b', "['a', 'b'], 'b'"],
  ],
  ufo: [
    ['cleanDoubleSlashes', '--input //a//b', "'//a//b'"],
    ['decodeQueryValue', '--text a+b%21', "'a+b%21'"],
    ['encodePath', '--text a#b', "'a#b'"],
    ['hasLeadingSlash', '', ''],
    ['isNonEmptyURL', '--url /', "'/'"],
    ['joinURL', '--base /a b c', "'/a', 'b', 'c'"],
    ['parsePath', '--input /a?b#c', "'/a?b#c'"],
    ['stringifyQuery', '--query a=1 b=x', "{ a: 1, b: 'x' }"],
    ['withLeadingSlash', '--input a', "'a'"],
    ['withoutFragment', '--input /a#b', "'/a#b'"],
  ],
  semver: [
    ['cmp', '--v1 1.0.0 --operator < --v2 1.0.1', "'1.0.0', '<', '1.0.1'"],
    ['compareLoose', '--v1 =1.0.0 --v2 1.0.0', "'=1.0.0', '1.0.0'"],
    ['gte', '--v1 1.0.0beta --v2 1.0.0 --options-or-loose', "'1.0.0beta', '1.0.0', true"],
    ['lt', '--v1 1.9.0 --v2 1.10.0', "'1.9.0', '1.10.0'"],
    ['maxSatisfying', '--versions 1.0.0 1.2.0 2.0.0 --range ^1', "['1.0.0', '1.2.0', '2.0.0'], '^1'"],
    ['neq', '--v1 1.0.0 --v2 1.0.0', "'1.0.0', '1.0.0'"],
    ['prerelease', '--version 1.0.0-rc.1', "'1.0.0-rc.1'"],
    ['simplifyRange', '--ranges 1.0.0 1.1.0 2.0.0 --range 1.0.0||1.1.0', "['1.0.0', '1.1.0', '2.0.0'], '1.0.0||1.1.0'"],
  ],
  yaml: [
    ['parse', '--src [yes,1] --version 1.1', "'[yes,1]', { version: '1.1' }"],
    ['parseDocument', '--source [1]', "'[1]'"],
  ],
  glob: [
    ['globSync', '--pattern package.* --absolute', "'package.*', { absolute: true }"],
    ['hasMagic', '--pattern a{b,c} --magical-braces', "'a{b,c}', { magicalBraces: true }"],
  ],
};

// Runs the command, keeps what the function returned to it, and compares that with the result of the direct call.
const PROGRAM = `
  import { main } from '@spargear/func';
  import { specs } from '@spargear/specs';
  import { readFileSync } from 'node:fs';
  import { inspect } from 'node:util';

  const [module, calls] = [process.argv[2], JSON.parse(process.argv[3])];
  const url = new URL(module, import.meta.url);
  const library = await import(url);
  const signatures = JSON.parse(readFileSync(module.replace(/js$/, 'signatures.json'), 'utf8'));
  const shown = (value) => inspect(value, { depth: null, sorted: true });
  const differing = [];
  for (const [name, line, args] of calls) {
    const expected = shown(await library[name](...new Function('return [' + args + ']')()));
    let actual;
    const spy = async (...values) => void (actual = shown(await library[name](...values)));
    const io = { stdout: { write() {} }, stderr: { write() {} }, exitCode: 0 };
    const argv = ['it', ...line.split(' ').filter(Boolean)];
    const options = { argv, plugins: [specs()], commands: { [name]: { name: 'it' } }, signatures, io };
    await main(url, { [name]: spy }, options).catch(() => {});
    if (actual !== expected) differing.push(name + (actual === undefined ? ' (fails)' : ''));
  }
  console.log(JSON.stringify(differing));`;

/** `moduleOf` names the module that exports all of a library, and has built signatures beside it. */
export function callRows(folder: string, moduleOf: (library: string) => string): Row[] {
  writeFileSync(join(folder, 'call.js'), PROGRAM);
  const differing = Object.entries(SAMPLE).flatMap(([library, calls]) => {
    const { stdout } = runNode(['call.js', moduleOf(library), JSON.stringify(calls)], { cwd: folder });
    return JSON.parse(stdout) as string[];
  });
  const all = Object.values(SAMPLE).flat().length;
  return [
    { measure: 'func: commands that agree with a direct call', result: `${all - differing.length} of ${all}` },
    { measure: 'func: commands that differ', result: differing.join(', ') || 'none' },
  ];
}
