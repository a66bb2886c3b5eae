import { defineSpec, type Plugin, quote, type Spec, suggest, type TypeRule } from '@spargear/core';

export interface Preset {
  /** The words that `+name` stands for. */
  readonly argv: readonly string[];
  readonly help?: string;
}

// A letter must follow, so that `+5` stays a number.
const PRESET_WORD = /^\+[a-z][\w-]*$/i;

/** Lets `+name` stand for a list of arguments, and `type: 'preset'` for one of these presets. */
export function presets(table: Readonly<Record<string, Preset>>): Plugin<object, TypeRule<'preset', Spec<Preset>>> {
  const byName = new Map(Object.entries(table));
  const explain = ({ argv, help }: Preset): string => help ?? argv.join(' ');
  const remedyFor = (name: string): string => {
    const meant = suggest(name, byName.keys());
    return meant ? `did you mean ${quote(meant)}?` : `choose from ${[...byName.keys()].join(', ')}`;
  };

  const presetSpec = defineSpec<Preset>({
    name: 'preset',
    metavar: 'PRESET',
    completer: () => byName.keys(),
    fromString(name) {
      const preset = byName.get(name);
      if (!preset) throw new Error(remedyFor(name));
      return preset;
    },
  });

  return {
    name: 'presets',

    beforeParse(argv, { fail }) {
      const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
      return argv.flatMap((word, index) => {
        if (index >= end || !PRESET_WORD.test(word)) return word;
        const name = word.slice(1);
        return byName.get(name)?.argv ?? fail(`unknown preset ${quote(name)}; ${remedyFor(name)}`);
      });
    },

    resolveType: (type) => (type === 'preset' ? presetSpec : undefined),

    formatHelp(document) {
      const entries = [...byName].map(([name, preset]) => ({ label: `+${name}`, help: explain(preset) }));
      return { ...document, sections: [...document.sections, { title: 'presets', entries }] };
    },

    complete({ prefix, words }) {
      if (!prefix.startsWith('+') || words.includes('--')) return undefined;
      return [...byName].map(([name, preset]) => ({ value: `+${name}`, description: explain(preset) }));
    },
  };
}
