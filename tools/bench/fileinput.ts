// Reading lines, beside `node:readline` and the system's decompressors.
// Every sample is a process of its own, and checks what it read.
import { execFileSync } from 'node:child_process';
import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { interleave, type Row, runNode, type Suite } from './harness.js';

const LINES_PER_BLOCK = 10_000;
const ROUNDS = 9;
const ARCHIVE_ROUNDS = 3;
const FILE_INPUT = `
  import { FileInput } from '@spargear/fileinput';
  const open = (path) => new FileInput([path], { decompress: true });`;
const LINE_BY_LINE = 'for await (const line of open(path)) { lines++; characters += line.length; }';

const READERS = {
  readline: {
    setup: `
      import { createReadStream } from 'node:fs';
      import { createInterface } from 'node:readline';
      const open = (path) => createInterface({ input: createReadStream(path), crlfDelay: Infinity });`,
    loop: LINE_BY_LINE,
  },
  'tool and readline': {
    setup: `
      import { spawn } from 'node:child_process';
      import { extname } from 'node:path';
      import { createInterface } from 'node:readline';
      const unpacked = (path) => spawn(extname(path).slice(1), ['-dc', path]).stdout;
      const open = (path) => createInterface({ input: unpacked(path), crlfDelay: Infinity });`,
    loop: LINE_BY_LINE,
  },
  'line by line': { setup: FILE_INPUT, loop: LINE_BY_LINE },
  'batches()': {
    setup: FILE_INPUT,
    loop: `
      for await (const batch of open(path).batches()) for (const line of batch) { lines++; characters += line.length; }`,
  },
};

type Reader = keyof typeof READERS;

interface Log {
  path: string;
  megabytes: number;
  lines: number;
  characters: number;
}

interface Sample extends Pick<Log, 'lines' | 'characters'> {
  ms: number;
  peakMegabytes: number;
}

function logLine(index: number): string {
  const level = ['INFO', 'INFO', 'DEBUG', 'WARN'][index % 4]!;
  const time = new Date(Date.UTC(2024, 0, 1) + index * 137).toISOString();
  return `${time} ${level} GET /items/${(index * 7919) % 100_003}${'/part'.repeat(index % 7)} ${index % 977} ms`;
}

function writeLog(folder: string, megabytes: number): Log {
  const block = Array.from({ length: LINES_PER_BLOCK }, (_, index) => `${logLine(index)}\n`).join('');
  const blocks = Math.round((megabytes * 1e6) / block.length);
  const path = join(folder, `${megabytes}.log`);
  for (let index = 0; index < blocks; index++) appendFileSync(path, block);
  const lines = blocks * LINES_PER_BLOCK;
  return { path, megabytes: (blocks * block.length) / 1e6, lines, characters: blocks * block.length - lines };
}

function sample(folder: string, reader: Reader, log: Log, flags: string[] = []): Sample {
  const { setup, loop } = READERS[reader];
  const script = `${setup}
    const path = process.argv[2];
    let lines = 0, characters = 0;
    async function read() { ${loop} }
    const start = performance.now();
    await read();
    const ms = performance.now() - start;
    console.log(JSON.stringify({ lines, characters, ms, peakMegabytes: process.resourceUsage().maxRSS * 1024e-6 }));`;
  writeFileSync(join(folder, 'read.js'), script);
  const result = JSON.parse(runNode([...flags, 'read.js', log.path], { cwd: folder }).stdout) as Sample;
  if (result.lines !== log.lines || result.characters !== log.characters) throw new Error(`${reader} misread the log`);
  return result;
}

function speedRows(folder: string, log: Log): Row[] {
  const time = (reader: Reader) => () => sample(folder, reader, log).ms;
  const ms = interleave(ROUNDS, {
    readline: time('readline'),
    'line by line': time('line by line'),
    'batches()': time('batches()'),
  });
  const speedUp = (reader: keyof typeof ms, target: number): Row => ({
    measure: `speed: ${reader} / readline`,
    result: `${(ms.readline / ms[reader]).toFixed(2)} ×`,
    target: `at least ${target} ×`,
    met: ms.readline / ms[reader] >= target,
  });
  const speeds = Object.entries(ms).map(([reader, median]) => ({
    measure: `100 MB log: ${reader}`,
    result: `${((log.megabytes * 1000) / median).toFixed(0)} MB/s`,
  }));
  return [...speeds, speedUp('line by line', 1.4), speedUp('batches()', 2.5)];
}

/** Beside the tool alone, which makes no lines, and the tool piped into `readline`. Speeds are of the text. */
function archiveRows(folder: string, log: Log, tool: 'gzip' | 'bzip2' | 'xz'): Row[] {
  // The extension tells a sample which tool to run.
  const archive = { ...log, path: `${log.path}.${tool}` };
  writeFileSync(archive.path, execFileSync(tool, ['-c', log.path], { maxBuffer: Infinity }));
  const ms = interleave(ARCHIVE_ROUNDS, {
    'line by line': () => sample(folder, 'line by line', archive).ms,
    [`\`${tool} -dc\` into readline`]: () => sample(folder, 'tool and readline', archive).ms,
    [`\`${tool} -dc\` alone`]() {
      const start = performance.now();
      execFileSync(tool, ['-dc', archive.path], { stdio: 'ignore' });
      return performance.now() - start;
    },
  });
  return Object.entries(ms).map(([reader, median]) => ({
    measure: `20 MB log in ${tool}: ${reader}`,
    result: `${((log.megabytes * 1000) / median).toFixed(0)} MB/s`,
  }));
}

// V8 grows its young generation to a fixed cap as a program runs, whatever the program holds. Starting it at the cap
// leaves only the growth that is the reader's own.
const YOUNG_GENERATION_FIXED = ['--min-semi-space-size=16', '--max-semi-space-size=16'];

function memoryRows(folder: string, small: Log, large: Log): Row[] {
  return (['line by line', 'batches()'] as const).flatMap((reader) => {
    const peaks = (flags: string[]): number[] =>
      [small, large].map((log) => Math.round(sample(folder, reader, log, flags).peakMegabytes));
    const measure = `peak memory at 100 MB and 1 GB: ${reader}`;
    const fixed = peaks(YOUNG_GENERATION_FIXED);
    return [
      { measure, result: `${peaks([]).join(' and ')} MB` },
      {
        measure: `${measure}, young generation fixed`,
        result: `${fixed.join(' and ')} MB`,
        target: 'grows by at most 25%',
        met: fixed[1]! <= 1.25 * fixed[0]!,
      },
    ];
  });
}

export const fileInputSuite: Suite = (folder) => {
  const small = writeLog(folder, 100);
  const speed = speedRows(folder, small);
  const packed = writeLog(folder, 20);
  const archives = (['gzip', 'bzip2', 'xz'] as const).flatMap((tool) => archiveRows(folder, packed, tool));
  const large = writeLog(folder, 1000);
  const memory = memoryRows(folder, small, large);
  for (const { path } of [small, large]) rmSync(path);
  return [...speed, ...archives, ...memory];
};
