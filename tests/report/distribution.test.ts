import type { CheckStatus } from '../../src/judge/check-result.js';
import { distributionChart } from '../../src/report/charts/distribution.js';

test.each([0, 15, 29])('a bar is drawn as failed if only its unit %d of 30 failed', (failed) => {
  const values = Array.from({ length: 30 }, (_, index) => (index === failed ? 100.01 : 100));
  const statuses = values.map((value): CheckStatus => (value > 100 ? 'fail' : 'pass'));
  const chart = distributionChart({ values, statuses }, { min: 0, max: 100 }, undefined, 'Weight').toHTML();
  expect(chart.match(/class="bar \w+"/g)).toEqual(['class="bar fail"']);
});
