import { B101AW02_V0 } from './b101aw02-v0.js';
import { B116XW01_V0 } from './b116xw01-v0.js';
import { B140XTN03_3 } from './b140xtn03-3.js';
import { B140XW03_V1 } from './b140xw03-v1.js';
import { B156XW04_V6 } from './b156xw04-v6.js';

export const PANELS = [B116XW01_V0, B140XW03_V1, B156XW04_V6, B140XTN03_3, B101AW02_V0];
