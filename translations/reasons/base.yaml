# Model-made translations of reasons and notices, by their codes.
