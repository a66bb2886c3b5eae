// `npm run pin:api`: records a deliberate change to the declared API.
import { writeFileSync } from 'node:fs';
import { packages } from '../packages.js';
import { apiOf, pinOf } from './api.js';

for (const each of packages) writeFileSync(pinOf(each), apiOf(each));
