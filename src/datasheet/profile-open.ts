export * from './profile/open-profile.js'; // ALIAS
