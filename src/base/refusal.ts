/** Why something that the operator asked for was not done, and what to do instead. */
export class Refusal extends Error {}
