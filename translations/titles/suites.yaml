# Model-made translations of the shipped suites' titles, by their English wording.
