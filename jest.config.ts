/** @jest-config-loader-options {"transpileOnly": true, "compilerOptions": {"moduleResolution": "bundler"}} */
import type { Config } from 'jest';

const config: Config = {
  roots: ['<rootDir>/tests'],
  testMatch: ['**/*.test.ts'],
  testEnvironment: '<rootDir>/tests/support/environment.mjs',
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  setupFiles: ['<rootDir>/tests/support/seed.ts'],
  testTimeout: 120_000,
  // By default Jest leaves one core idle, which is half of a small machine.
  maxWorkers: '100%',
  // The devices' tests spend most of their time waiting.
  maxConcurrency: 12,
  // Node 20 never frees the ES modules of a finished test file, so a worker is replaced before its heap is full.
  workerIdleMemoryLimit: '1GB',
};

export default config;
