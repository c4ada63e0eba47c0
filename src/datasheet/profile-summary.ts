export * from './profile/summary.js'; // ALIAS
