import type { Namespace } from '../classes/namespace.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { methodsUsedAsKeys, hideMethods } from '../older/namespace-methods.js';
import { Frame } from './frame.js';

/** The frames of the commands that a parse has entered, outermost first. */
export class FrameStack {
  readonly all: Frame[] = [];
  /** How deep the frame is that was last worked on, whose parser reports an action's error. */
  depth = 0;
  readonly #hiddenMethods: readonly string[];

  constructor(program: readonly ArgumentParser[]) {
    this.#hiddenMethods = methodsUsedAsKeys(program);
  }

  open(parser: ArgumentParser, namespace: Namespace): void {
    hideMethods(namespace, this.#hiddenMethods);
    this.all.push(new Frame(parser, namespace));
  }

  /** A plugin can have a command described long before the parse enters it, and completion never does. */
  of(owner: ArgumentParser): Frame | undefined {
    return this.all.find(({ parser }) => parser === owner);
  }

  /** Works on the frames from the innermost out to `depth`. */
  forEachOutwards(depth: number, work: (frame: Frame, outer: Frame | undefined) => void): void {
    for (this.depth = this.all.length - 1; this.depth >= depth; this.depth--)
      work(this.all[this.depth]!, this.all[this.depth - 1]);
  }

  /** Converts their defaults, and hands the values of each to the one around it. */
  close(depth: number): void {
    this.forEachOutwards(depth, (frame, outer) => {
      frame.convertDefaults();
      outer?.mergeFrom(frame);
    });
  }
}
