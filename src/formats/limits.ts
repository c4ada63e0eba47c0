/** The largest EDID dump or colorimeter file. They are read whole; a long X server log is the largest seen. */
export const LARGEST_DUMP = 32 * 2 ** 20;
