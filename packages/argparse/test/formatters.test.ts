// Recipes for formatters that programs copy, compared with npm's argparse.
import * as ours from '@spargear/argparse';
import * as theirs from 'argparse';
import { expect, test } from 'vitest';

const paragraphs = ({ HelpFormatter }) =>
  class extends HelpFormatter {
    _fill_text(text, width, indent) {
      const parts = text.replace(this._whitespace_matcher, ' ').trim().split('|n ');
      return parts.map((part) => super._fill_text(part, width, indent)).join('\n\n');
    }

    _split_lines(text, width) {
      const parts = text.replace(this._whitespace_matcher, ' ').trim().split('|n ');
      return parts.flatMap((part) => super._split_lines(part, width));
    }
  };

const ownMatchers = ({ RawDescriptionHelpFormatter }) =>
  class extends RawDescriptionHelpFormatter {
    _whitespace_matcher = /(\s|\|n)+/g;
    _long_break_matcher = /\n{3,}| line\.\S+\n+/g;
  };

test.each([paragraphs, ownMatchers])('%o', (recipe) => {
  const [actual, expected] = [ours, theirs].map((argparse) => {
    const description = 'One\n  line.|n\n\n\n\n  Another.';
    const parser = new argparse.ArgumentParser({ prog: 'tool', description, formatter_class: recipe(argparse) });
    parser.add_argument('-x', { help: 'first|n\n    second' });
    return parser.format_help();
  });
  expect(actual).toBe(expected);
  expect(actual).not.toContain('first|n');
});
