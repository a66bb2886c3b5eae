// `npm run picture`: makes the README's picture from a real run.
import { writeFileSync } from 'node:fs';
import { captureSession, COLUMNS } from './session.js';
import { PICTURE, svgOf } from './svg.js';

writeFileSync(PICTURE, svgOf(await captureSession(), COLUMNS));
