import type { LotRecord } from '../record/record.js';

const CONTENTS = `
index.html     The lot's report. Open it in a web browser; it needs no network.
units/         A page for each unit.
units.css      The styles of those pages, if the lot is large. Keep it with them.
report.pdf     The same pages for printing, if a PDF was asked for.
results.csv    Every result, as comma-separated text in UTF-8.
junit.xml      The same results as JUnit XML.
record.json    Every value, limit, status and reason, as JSON. The reports were drawn from it alone.
inputs/        The exact files that were judged.
  lot/           The lot's folder: lot.yaml, sheets and captures.
  panelcheck/    The profile (datasheet limits) and suites (checks) that came with panelcheck.
  lot-up-N/      Files from N folders above the lot's, if it used any.
  absolute/      Files that it named by their full path, if any.
seal.json      A summary of the run.
SHA256SUMS     The SHA-256 of every other file.

Do not change, add or remove anything here. To check the files:

    sha256sum -c SHA256SUMS
`;

const SIGNED = `
SHA256SUMS.sig is the Ed25519 signature of SHA256SUMS. It proves who sealed this run only if signer.pem is a public key
that you already know to be the laboratory's. To check it:

    openssl pkeyutl -verify -pubin -inkey signer.pem -rawin -in SHA256SUMS -sigfile SHA256SUMS.sig
`;

const UNSIGNED = `
This run is not signed. The hashes show damage, but whoever can change a file can also change its hash.
`;

/** What someone who has never heard of panelcheck needs in order to read and check a run's folder. */
export function readmeText(record: LotRecord, isSigned: boolean, standIns: readonly string[]): string {
  const { lot, profile, run, verdict, simulated } = record;
  const facts = [
    `Inspection of lot ${lot.lot}: ${verdict.toUpperCase()}`,
    ...(simulated ? ['SIMULATED: this data was generated, not measured.'] : []),
    '',
    `Panel     ${profile.panel.maker} ${profile.panel.model}`,
    ...(lot.supplier ? [`Supplier  ${lot.supplier}`] : []),
    `Run       ${run.id}, made at ${run.createdAt} by panelcheck ${run.panelcheck}`,
    ...(lot.replaces ? [`Replaces  run ${lot.replaces.run}: ${lot.replaces.reason}`] : []),
  ];
  const missing =
    standIns.length > 0
      ? `\nThese were unreadable or too large, and were not judged. An empty file stands for each:\n\n    ${standIns.join('\n    ')}\n`
      : '';
  return `${facts.join('\n')}\n${CONTENTS}${isSigned ? SIGNED : UNSIGNED}${missing}`;
}
