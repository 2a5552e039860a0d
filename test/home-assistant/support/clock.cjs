// Loaded into Node-RED before all else. It sets the clock ahead by the milliseconds that a file holds.
const { readFileSync } = require('node:fs');

const realNow = Date.now;
Date.now = () => realNow() + Number(readFileSync(process.env.CLOCK_SHIFT_FILE, 'utf8'));
