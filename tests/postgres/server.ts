import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { postgresFolder } from '../../scripts/postgres.mjs';

export const PASSWORD = 'kept-out-of-sight';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A real PostgreSQL server on loopback, with its data in a temporary folder. */
export class Server {
  private readonly folder = mkdtempSync(join(tmpdir(), 'panelcheck-postgres-'));
  private readonly options: { cwd: string; uid?: number; gid?: number } = { cwd: this.folder };
  private process?: ChildProcess;
  private port?: number;
  private databases = 0;

  constructor() {
    // PostgreSQL refuses to run as root.
    if (process.getuid?.() === 0) {
      const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'postgres'])));
      Object.assign(this.options, { uid, gid });
      chownSync(this.folder, uid!, gid!);
    }
    writeFileSync(join(this.folder, 'password'), PASSWORD);
    const args = '-D data -U lab --pwfile=password -A scram-sha-256 -E UTF8 --no-locale --no-sync'.split(' ');
    execFileSync(join(postgresFolder()!, 'initdb'), args, this.options);
  }

  async start(): Promise<void> {
    this.port ??= await freePort();
    const args = ['-D', 'data', '-h', '127.0.0.1', '-p', String(this.port), '-k', '', '-F'];
    const server = spawn(join(postgresFolder()!, 'postgres'), args, {
      ...this.options,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    this.process = server;
    let log = '';
    await new Promise<void>((resolve, reject) => {
      server.stderr.on('data', (text) => (log += text).includes('ready to accept connections') && resolve());
      server.on('error', reject).on('exit', () => reject(new Error(log)));
    });
  }

  async stop(): Promise<void> {
    if (this.process?.exitCode === null && this.process.kill('SIGINT')) await once(this.process, 'exit');
  }

  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Returns the URL of a new, empty database. */
  async newDatabase(): Promise<string> {
    const base = `postgres://lab:${PASSWORD}@127.0.0.1:${this.port}`;
    const name = `history${++this.databases}`;
    const client = new pg.Client(`${base}/postgres`);
    await client.connect();
    await client.query(`create database ${name}`).finally(() => client.end());
    return `${base}/${name}`;
  }
}
