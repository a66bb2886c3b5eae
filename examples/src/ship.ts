#!/usr/bin/env node
// The parser has a module of its own, so that tests can import it.
import { parser } from './ship/parser.js';

await parser.run();
