/** @jest-config-loader-options {"transpileOnly": true, "compilerOptions": {"moduleResolution": "bundler"}} */
import { availableParallelism } from 'node:os';
import type { Config } from 'jest';

// Each worker loads src/ once: see compile-source.mjs. To measure coverage or to watch, Jest has to load it itself.
const isLoadedOnce = !process.argv.some((word) => /^--(coverage|collectCoverage|watch)/.test(word));

const config: Config = {
  roots: ['<rootDir>/tests'],
  testMatch: ['**/*.test.ts'],
  testEnvironment: '<rootDir>/tests/support/environment.mjs',
  extensionsToTreatAsEsm: ['.ts'],
  globalSetup: '<rootDir>/tests/support/compile-source.mjs',
  moduleNameMapper: {
    ...(isLoadedOnce && { '^(?:\\.\\./)+src/(.*)$': '<rootDir>/.compiled/stubs/$1' }),
    '^(hono|yaml)$': '<rootDir>/.compiled/stubs/$1.js',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  setupFiles: ['<rootDir>/tests/support/seed.ts'],
  testTimeout: 120_000,
  // One more than the cores, because a worker often waits for a device, a browser or the disk.
  maxWorkers: availableParallelism() + 1,
  // The devices' tests spend most of their time waiting.
  maxConcurrency: 12,
  // Node 20 never frees the ES modules of a finished test file, so a worker is replaced before its heap is full.
  workerIdleMemoryLimit: '1GB',
};

export default config;
