import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { captureSession, COLUMNS } from '../picture/session.js';
import { PICTURE, svgOf } from '../picture/svg.js';
import { exec } from '../testing/scratch.js';

test("the README's picture is what a real run shows; npm run picture makes it anew", async () => {
  // Skips the test where there is no tmux.
  exec('tmux', ['-V']);
  expect(readFileSync(PICTURE, 'utf8')).toBe(svgOf(await captureSession(), COLUMNS));
});
