// The parser has a module of its own, so that tests can import it.
import { parser } from './todo/parser.js';

await parser.run();
