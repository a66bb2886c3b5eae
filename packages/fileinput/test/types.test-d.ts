// Checked by `npm run typecheck`: nothing here runs.
import { ArgumentParser } from '@spargear/core';
import { dataFile, FileInput, fileInput, fileInputs } from '@spargear/fileinput';
import { expectTypeOf } from 'vitest';

const args = new ArgumentParser()
  .use(fileInputs())
  .addPositionalList({ type: fileInput({ decompress: true }) })
  .addPositional('one', { type: 'fileinput' })
  .addOptional('--option', { type: FileInput })
  .addList('--list', { type: fileInput(), default: ['a.log'] })
  .addDict('--dict', { type: fileInput() })
  .addOptional('--data', { type: 'data-file' })
  .addOptional('--records', { type: dataFile({ format: 'jsonl' }) })
  .parseArgs();

expectTypeOf(args).toEqualTypeOf<{
  infiles: FileInput;
  one: FileInput;
  option: FileInput;
  list: FileInput;
  dict: FileInput;
  data: unknown;
  records: unknown[] | undefined;
}>();
expectTypeOf(args.infiles).toExtend<AsyncIterable<string> & AsyncDisposable>();
expectTypeOf(args.infiles.batches()).toExtend<AsyncIterable<string[]>>();
expectTypeOf(args.infiles.totalBytes).toEqualTypeOf<number | undefined>();

fileInput({ errors: 'replace', delimiter: '\0' });
// @ts-expect-error: nothing is dropped in silence
fileInput({ errors: 'ignore' });
// @ts-expect-error: no such option
fileInput({ gunzip: true });
// @ts-expect-error: the name needs the plugin
new ArgumentParser().addPositionalList('files', { type: 'fileinput' });
