import type { RecordHead } from '../../record/record.js';

/** What every page carries, so that a loose sheet can be traced to its run. */
export function mastheadView({ lot, profile, run, simulated, presentation }: RecordHead): object {
  return {
    simulated,
    logo: presentation?.logo,
    laboratory: lot.report?.laboratory,
    replaces: lot.replaces,
    lot: lot.lot,
    panel: `${profile.panel.maker} ${profile.panel.model}`,
    issued: `${run.createdAt.slice(0, 16).replace('T', ' ')} UTC`,
    runId: run.id,
    version: run.panelcheck,
  };
}
