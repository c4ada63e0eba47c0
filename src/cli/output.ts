export { columns } from './columns.js'; // ALIAS
export { printable, printJson, printLines } from './print.js'; // ALIAS
