import { config } from '@spargear/config';
import { definePlugin } from '@spargear/core';
import { type CommandOverrides, funcParser, type Int, main, singleMain } from '@spargear/func';
import { rules } from '@spargear/rules';
import { specs } from '@spargear/specs';
import { expectTypeOf } from 'vitest';

const url = import.meta.url;
const quiet = definePlugin({ name: 'quiet', setup: (parser) => parser.addFlag('--quiet') });

function repeat(text: string, times: Int = 1): string {
  return text.repeat(times);
}
repeat('a', Math.round(2.5) + 1);

expectTypeOf(main(url, { repeat }, { plugins: [specs(), quiet] })).toEqualTypeOf<Promise<number>>();
expectTypeOf(singleMain(url, repeat, { plugins: [specs(), quiet] })).toEqualTypeOf<Promise<number>>();
void main(url, await import('node:os'), { commands: { hostname: { aliases: ['name'] } } });
void singleMain(url, repeat, { params: { text: { positional: true, type: (text: string) => text.trim() } } });
void singleMain(url, repeat, { params: { text: { type: (text) => text.trim() } }, types: { Date } });

// @ts-expect-error -- there is no such function
void main(url, { repeat }, { commands: { repaet: {} } });
// @ts-expect-error -- there is no such override
void singleMain(url, repeat, { params: { text: { postional: true } } });
// @ts-expect-error -- one function, not several
void singleMain(url, { repeat });

const plugins = [config(), rules(), specs()] as const;
void singleMain(url, repeat, {
  plugins: [config(), rules(), specs()],
  params: { text: { env: 'T', conflicts: '-t' } },
});
void singleMain(url, repeat, { plugins, params: { text: { env: 'TEXT', secret: true }, times: { skip: true } } });
void funcParser(url, repeat, { plugins: [rules()], params: { text: { requires: '--times' } } });
void singleMain(url, repeat, { params: { text: { postProcess: (text: string) => text.trim() } } });
void main(url, { repeat }, { plugins: [config(), quiet], commands: { repeat: { params: { text: { env: 'TEXT' } } } } });
void main<{ repeat: typeof repeat }>(url, { repeat }, { plugins });
// @ts-expect-error -- env needs its plugin
void singleMain(url, repeat, { params: { text: { env: 'TEXT' } } });
// @ts-expect-error -- a variable's name is text
void singleMain(url, repeat, { plugins, params: { text: { env: 1 } } });

class Tool {
  add(name: string): string {
    return name;
  }
}
const nested = { repeat, remote: { repeat, tool: new Tool() } };
const anywhere: CommandOverrides = { aliases: ['r'] };
void main(url, nested, { commands: { repeat: anywhere, remote: anywhere } });
void main(url, nested, {
  commands: { remote: { commands: { tool: { commands: { add: { params: { name: {} } } } } } } },
});
// @ts-expect-error -- there is no such function in the group
void main(url, nested, { commands: { remote: { commands: { repaet: {} } } } });

const extended = (await funcParser(url, repeat, { plugins: [specs(), quiet] })).addOptional('--since', {
  type: 'date',
});
expectTypeOf(extended.parseArgs().since).toEqualTypeOf<Date | undefined>();
expectTypeOf(extended.parseArgs().text).toBeUnknown();

// @ts-expect-error -- 'date' needs its plugin
(await funcParser(url, repeat)).addOptional('--since', { type: 'date' });
