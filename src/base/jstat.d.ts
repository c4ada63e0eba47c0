// The package has no types of its own.
declare module 'jstat' {
  const jStat: {
    normal: { inv(probability: number, mean: number, deviation: number): number };
    studentt: { inv(probability: number, degreesOfFreedom: number): number };
    hypgeom: { cdf(count: number, size: number, marked: number, draws: number): number };
    binomial: { cdf(count: number, trials: number, probability: number): number };
    gammaln(x: number): number;
  };
  export default jStat;
}
