import { readFingerprint } from '../archive/keys.js';
import { verify, type Verification } from '../archive/verify.js';
import { describeProblem, InputError } from '../base/input-error.js';
import { countText } from '../base/number-text.js';
import { printJson, printLines } from './print.js';
import { ProgressLine } from './progress.js';

export interface VerifyFlags {
  key?: string[];
  seal?: string;
  json?: true;
}

const MAX_PROBLEMS = 200;

export function verifyFolder(folder: string, { key = [], seal, json }: VerifyFlags): number {
  if (seal !== undefined && !/^[0-9a-f]{64}$/i.test(seal))
    throw new InputError({ message: '--seal takes the 64 hex digits that "verify" or "run --json" gave.' });
  const progress = new ProgressLine();
  const onRun = (done: number, total: number): void => progress.update('verifying run', done + 1, total);
  const found = verify(folder, { keys: key.map(readFingerprint), seal: seal?.toLowerCase(), onRun });
  progress.clear();
  const { runs, ledgers, problems } = found;
  const intact = problems.length === 0;
  if (json) {
    const named = problems.map(({ place, message }) => ({ file: place?.file, message }));
    printJson({ intact, runs, ledgers, problems: named });
  } else printLines(intact ? intactLines(found, folder, key.length > 0) : problemLines(found));
  return intact ? 0 : 1;
}

function intactLines({ runs, ledgers }: Verification, folder: string, isKeyKnown: boolean): string[] {
  if (runs.length === 0) return [`There are no runs under ${folder}, so nothing was checked.`];
  const signers = [...new Set(runs.map(({ signer }) => signer))].map((signer) => {
    const count = countText(runs.filter((run) => run.signer === signer).length, 'run');
    if (!signer)
      return `Not signed: ${count}. Without a signature, a change cannot be found if every hash was also changed.`;
    return `Signed: ${count}, by key ${signer}.${isKeyKnown ? '' : " Give --key to check that it is the lab's."}`;
  });
  const withoutLedger = runs.filter(({ inLedger }) => !inLedger).length;
  return [
    `INTACT  ${countText(runs.length, 'run is', 'runs are')} as sealed.`,
    ...signers,
    ...(withoutLedger > 0
      ? [`No ledger: ${countText(withoutLedger, 'run')}. Without a ledger, a removed run cannot be found.`]
      : []),
    ...ledgers.flatMap(({ archive, seal }) => (seal ? `Newest seal of ${archive}: ${seal}` : [])),
  ];
}

function problemLines({ runs, problems }: Verification): string[] {
  const passed = runs.filter(({ intact }) => intact).length;
  return [
    ...problems.slice(0, MAX_PROBLEMS).map(describeProblem),
    ...(problems.length > MAX_PROBLEMS ? [`${problems.length - MAX_PROBLEMS} more are listed by --json.`] : []),
    '',
    `NOT INTACT  ${countText(problems.length, 'fault')}; ${passed} of ${countText(runs.length, 'run')} passed.`,
  ];
}
