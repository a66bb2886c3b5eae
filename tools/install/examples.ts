/** For each example: a command line, among the programs' data and the samples, and what it prints. */
export const EXAMPLE_RUNS: Record<string, [line: string, prints: RegExp]> = {
  cat: ['in.txt in.txt', /^hello\nhello\n$/],
  copy: ['in.txt -', /^hello\n$/],
  disk: ['largest samples --match app', /^\d+\tsamples[\\/]app\.log\n$/],
  logscan: ['refused samples/app.log', /^\S+ error db connection refused\n$/],
  words: ['-L debug in.txt', /^1 hello\n$/],
  todo: ['add -f tasks.json rest', /^$/],
  ship: ['se samples/fruit.txt --to out --best -n', /^samples[\\/]fruit\.txt -> out[\\/]fruit\.txt\.gz \(level 9\)\n$/],
  sed: ['-b .bak e ee samples/fruit.txt', /^$/],
  seq: ['1:4', /^1\n2\n3\n$/],
};
