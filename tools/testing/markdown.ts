export interface Block {
  language: string;
  /** From ```ts title=greet.ts: the file that the block is saved as. */
  title: string | undefined;
  text: string;
}

export function codeBlocks(markdown: string): Block[] {
  return [...markdown.matchAll(/^```(\w*)(?: title=(\S+))?\n(.*?)^```$/gms)].map(([, language, title, text]) => ({
    language: language!,
    title,
    text: text!,
  }));
}

/** The commands of a `console` block, each with the output that follows it. */
export function transcript(text: string): { command: string; output: string }[] {
  return text
    .split(/^\$ /m)
    .slice(1)
    .map((part) => {
      const [command, ...output] = part.split('\n');
      return { command: command!, output: output.join('\n').trimEnd() };
    });
}
