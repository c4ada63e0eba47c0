import type { Bench } from '../../instruments/instrument.js';
import { openTestPlan } from '../../lot/open-test-plan.js';
import { onDisk, specFiles } from '../../lot/spec-sources.js';
import { FULL_WHITE } from '../patterns/catalogue.js';
import { drawingOf } from '../patterns/drawing.js';
import { PatternScreen } from '../patterns/screen.js';
import { simulatedBench } from '../station/simulation/bench.js';
import { SimulatedPanel } from '../station/simulation/panel.js';
import { simulatedUnit } from '../station/simulation/unit.js';

/** The simulated instruments on a white panel of their own, so that the station's is not disturbed. */
export function simulatedTrialBench(): Bench {
  const plan = openTestPlan(specFiles(onDisk('.')).shipped('profile')[0]!, ['incoming']);
  const screen = new PatternScreen(true);
  screen.show(drawingOf(FULL_WHITE, plan.profile.panel));
  const panel = new SimulatedPanel(screen);
  panel.unit = simulatedUnit(plan, plan.checks, 'TRIAL');
  return simulatedBench(panel);
}
