/** The z that a standard normal value exceeds with this probability, to 0.0005 (Abramowitz and Stegun, 26.2.23). */
export function zAbove(probability: number): number {
  if (probability > 0.5) return -zAbove(1 - probability);
  const t = Math.sqrt(-2 * Math.log(probability));
  return t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
}
