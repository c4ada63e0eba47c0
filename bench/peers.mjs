// Finds the tools that panelcheck is compared with. None is a dependency of the project.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { inProject, node } from './processes.mjs';

const PYTHONS = [process.env.BENCH_PYTHON, 'python3', 'python', '/usr/bin/python3'].filter(Boolean);
const DUCKDB = '@duckdb/node-api';

function inPython(module) {
  const program = `import ${module}, importlib.metadata as m; print(m.version("${module}"))`;
  for (const python of PYTHONS) {
    const { status, stdout } = spawnSync(python, ['-c', program], { encoding: 'utf8' });
    if (status !== 0) continue;
    return { version: stdout.trim(), command: (...args) => [python, inProject('bench/peers.py'), module, ...args] };
  }
  return undefined;
}

function duckdbInNode() {
  try {
    const { version } = createRequire(import.meta.url)(`${DUCKDB}/package.json`);
    return { version, command: (...args) => node(inProject('bench/duckdb.cjs'), ...args) };
  } catch {
    return undefined;
  }
}

/** `{ version, command }` for a Python module, or undefined after saying how to install it. */
export function findPeer(module) {
  const peer = inPython(module) ?? (module === 'duckdb' ? duckdbInNode() : undefined);
  if (peer) return peer;
  console.log(`  ${module} was not found: "pip install ${module}"; BENCH_PYTHON names the Python to use.`);
  if (module === 'duckdb')
    console.log(`  Or "npm install --prefix DIR ${DUCKDB}", and set NODE_PATH to DIR/node_modules.`);
  return undefined;
}
