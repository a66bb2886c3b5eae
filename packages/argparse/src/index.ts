import * as api from './api.js';

export * from './api.js';
// A plain object, in which a test can stub a class. The build declares it as the module, for `argparse.Action` as a type.
// Spelt out, since a spread of the module would compile a getter for each name.
export default {
  Action: api.Action,
  ArgumentDefaultsHelpFormatter: api.ArgumentDefaultsHelpFormatter,
  ArgumentError: api.ArgumentError,
  ArgumentParser: api.ArgumentParser,
  ArgumentTypeError: api.ArgumentTypeError,
  BooleanOptionalAction: api.BooleanOptionalAction,
  Const: api.Const,
  FileType: api.FileType,
  HelpFormatter: api.HelpFormatter,
  MetavarTypeHelpFormatter: api.MetavarTypeHelpFormatter,
  Namespace: api.Namespace,
  ONE_OR_MORE: api.ONE_OR_MORE,
  OPTIONAL: api.OPTIONAL,
  PARSER: api.PARSER,
  RawDescriptionHelpFormatter: api.RawDescriptionHelpFormatter,
  RawTextHelpFormatter: api.RawTextHelpFormatter,
  REMAINDER: api.REMAINDER,
  SUPPRESS: api.SUPPRESS,
  ZERO_OR_MORE: api.ZERO_OR_MORE,
} satisfies typeof api;
