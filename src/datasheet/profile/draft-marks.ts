/** Begins the note of a drafted limit that needs an engineer's decision. Lint reports it until it is removed. */
export const TO_CONFIRM = 'To confirm:';

/** The note of a drafted interval whose figures are not in doubt. Lint reports its edges by their own mark. */
export const EDGES_TO_CONFIRM = `${TO_CONFIRM} its edges.`;

/** The signal that stands in a drafted interval's edges until they are taken from the datasheet's drawing. */
export const UNDEFINED_SIGNAL = 'undefined_edge';

/** Stands for a fact of the panel that a draft could not find. */
export const NOT_FOUND = 'not found';
