const { join } = require('node:path');
const { describeLot } = require('panelcheck/jest');

describeLot(join(__dirname, 'lot'));
