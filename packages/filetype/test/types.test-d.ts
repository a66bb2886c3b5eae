// Checked by `npm run typecheck`: nothing here runs.
import { ArgumentParser } from '@spargear/core';
import { FileType, fileTypes, InputFile, OutputFile } from '@spargear/filetype';
import { expectTypeOf } from 'vitest';

const args = new ArgumentParser()
  .use(fileTypes())
  .addPositional('text', { type: new FileType() })
  .addPositional('bytes', { type: new FileType('rb') })
  .addPositionalList('more', { type: 'input-file' })
  .addOptional('-o', '--out', { type: new FileType('w', { atomic: true }), default: '-' })
  .addOptional('--log', { type: new FileType('ab') })
  .addOptional('--named', { type: 'output-file', required: true })
  .addOptional('--by-class', { type: InputFile, required: true })
  .addDict('--copies', { type: OutputFile })
  .parseArgs();

expectTypeOf(args).toEqualTypeOf<{
  text: InputFile;
  bytes: InputFile<Buffer>;
  more: InputFile[];
  out: OutputFile;
  log: OutputFile | undefined;
  named: OutputFile;
  byClass: InputFile;
  copies: Map<string, OutputFile>;
}>();
expectTypeOf(args.text.read()).toEqualTypeOf<string>();
expectTypeOf(args.bytes.read()).toEqualTypeOf<Buffer>();
expectTypeOf(args.text).toExtend<Disposable & AsyncDisposable>();
expectTypeOf(args.out).toExtend<Disposable & AsyncDisposable>();

expectTypeOf(new FileType('rt', { keepEnds: true }).fromString('-')).toEqualTypeOf<InputFile>();
expectTypeOf(new FileType('wt', { atomic: true }).fromString('-')).toEqualTypeOf<OutputFile>();

// @ts-expect-error: an input cannot be written
args.text.write('');
// @ts-expect-error: no such mode
new FileType('r+');
// @ts-expect-error: appending cannot be atomic
new FileType('a', { atomic: true });
// @ts-expect-error: bytes have no encoding
new FileType('rb', { encoding: 'utf-8' });
new FileType('r', { errors: 'replace' });
// @ts-expect-error: bytes are never wrong
new FileType('rb', { errors: 'replace' });
// @ts-expect-error: the name needs the plugin
new ArgumentParser().addPositional('file', { type: 'input-file' });
