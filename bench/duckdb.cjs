// Loads a CSV file into DuckDB, as peers.py does, and prints its rows. Usage: duckdb.cjs FILE HEADER_LINES
const { DuckDBConnection } = require('@duckdb/node-api');

async function load(path, headerLines) {
  const connection = await DuckDBConnection.create();
  const query = `create table capture as from read_csv($1, skip = ${Number(headerLines)}, header = false)`;
  console.log(String((await connection.runAndReadAll(query, [path])).getRows()[0][0]));
}

load(...process.argv.slice(2));
