import {
  ArgumentParser,
  type CommandOf,
  definePlugin,
  type HandlerContext,
  type HookContext,
  type InferArgs,
  type Input,
  type LocalRule,
  type Plugin,
  type TypeRule,
} from '@spargear/core';
import { expectTypeOf } from 'vitest';

interface Database {
  query(sql: string): string[];
}
declare function connect(url: string): Promise<Database>;

// A handler's context has no optional members.
declare function needsAll(context: {
  signal: AbortSignal;
  io: { stdin: Input; kill(signal: string): void };
  values: { defaultOf: unknown };
  warn(message: string): unknown;
}): void;
new ArgumentParser().beforeHandler((_, context) => needsAll(context)).setHandler((_, context) => needsAll(context));
new ArgumentParser().addOptional('--a', {
  postProcess: (_, context) => needsAll(context),
  onMatch: (_, context) => needsAll(context),
});
new ArgumentParser().setHandler((_, { signal }) => expectTypeOf(signal).toEqualTypeOf<AbortSignal>());

const root = new ArgumentParser()
  .addOptional('--url', { default: 'local', global: true })
  .beforeHandler(async ({ url }, { onClose }) => {
    onClose(({ ok }) => expectTypeOf(ok).toBeBoolean());
    return { db: await connect(url) };
  })
  .beforeHandler(() => {})
  .beforeHandler(() => 'ignored')
  .beforeHandler((_, { locals }) => ({ users: locals.db.query('users') }));

root.setHandler((_, { locals }) => expectTypeOf(locals).toEqualTypeOf<{ db: Database; users: string[] }>());
// @ts-expect-error No set-up gives this key.
root.setHandler((_, { locals }) => locals.cache);
// @ts-expect-error Nor without any set-up.
new ArgumentParser().setHandler((_, { locals }) => locals.db);
expectTypeOf(root.parseArgs()).toEqualTypeOf<{ url: string }>();
expectTypeOf<InferArgs<typeof root>>().toEqualTypeOf<{ url: string }>();

// Handlers that are written apart from the parser.
root.setHandler((_: { url: string }, context: HookContext) => context.commandPath);
root.setHandler((_, context: HandlerContext) => context.onClose);
root.setHandler((_, context: HandlerContext<{ db: Database }>) => context.locals.db);
// @ts-expect-error It needs more than there is.
root.setHandler((_, context: HandlerContext<{ cache: string }>) => context.locals.cache);
export const plain: ArgumentParser<{ url: string }> = root;

// A later value replaces an earlier one, and one that may be absent says so.
root
  .beforeHandler(() => ({ users: 1 }))
  .beforeHandler(({ url }) => (url ? { token: url } : undefined))
  .setHandler((_, { locals }) =>
    expectTypeOf(locals).toEqualTypeOf<{ db: Database; users: number; token: string | undefined }>(),
  );

const list = (command: CommandOf<typeof root>) => command.setHandler((_, { locals }) => locals.db.query('list'));
const args = root
  .addSubparsers({ dest: 'command', required: true }, (commands) =>
    commands
      .addParser('list', list)
      .addParser('add', (add) =>
        add
          .addPositional('n', { type: 'int' })
          .beforeHandler(({ n }, { locals }) => ({ user: locals.users[n] ?? '' }))
          .setHandler((_, { locals }) => expectTypeOf(locals.user).toBeString()),
      )
      // @ts-expect-error A sibling's locals are its own.
      .addParser('drop', (drop) => drop.setHandler((_, { locals }) => locals.user)),
  )
  .parseArgs();
expectTypeOf(args).toEqualTypeOf<
  { url: string; command: 'list' } | { url: string; command: 'add'; n: number } | { url: string; command: 'drop' }
>();

const clock = new ArgumentParser({ addHelp: false }).beforeHandler(() => ({ now: new Date() }));
new ArgumentParser({ parents: [root, clock, new ArgumentParser()] }).setHandler((_, { locals }) =>
  expectTypeOf(locals).toEqualTypeOf<{ db: Database; users: string[]; now: Date }>(),
);
root.addSubparsers({}, (commands) =>
  commands.addParser('when', { parents: [clock] }, (when) =>
    when.setHandler((_, { locals }) =>
      expectTypeOf(locals).toEqualTypeOf<{ db: Database; users: string[]; now: Date }>(),
    ),
  ),
);

const login = definePlugin({
  name: 'login',
  setup: (parser) => parser.addOptional('--user', { default: 'root' }).beforeHandler(async ({ user }) => ({ user })),
});
const written: Plugin<object, LocalRule<'id', number>> = {
  name: 'id',
  setup: (p) => p.beforeHandler(() => ({ id: 1 })),
};
new ArgumentParser()
  .use(login)
  .use(written)
  .setHandler((_, { locals }) => expectTypeOf(locals).toEqualTypeOf<{ user: string; id: number }>());
export const stored: Plugin<{ user: string }> = login;

// A generic step keeps the locals that it is given, and can use its own.
const timed = <Args, Types extends TypeRule>(parser: ArgumentParser<Args, Types>) =>
  parser
    .beforeHandler(() => ({ start: 1 }))
    .addOptional('--limit', { type: 'int', default: 1 })
    .beforeHandler((_, { locals }) => void locals.start.toFixed());
timed(root).setHandler(({ limit }, { locals }) => {
  expectTypeOf(limit).toBeNumber();
  expectTypeOf(locals).toEqualTypeOf<{ db: Database; users: string[]; start: number }>();
});
