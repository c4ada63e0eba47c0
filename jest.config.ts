import type { Config } from 'jest';

const config: Config = {
  roots: ['<rootDir>/tests'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  setupFiles: ['<rootDir>/tests/support/seed.ts'],
  testTimeout: 120_000,
  // Node 20 never frees the ES modules of a finished test file, so a worker is replaced before its heap is full.
  workerIdleMemoryLimit: '1GB',
};

export default config;
