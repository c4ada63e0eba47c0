import { Type, type Static } from '@sinclair/typebox';
import { ById, Choice, Closed, Text } from '../../base/schema-parts.js';
import { NewLotSchema } from './lot/new-lot.js';

const Words = Type.String({ maxLength: 500 });
const named = <const Name extends string>(name: Name): { do: ReturnType<typeof Type.Literal<Name>> } => ({
  do: Type.Literal(name),
});

/** An action on a step names it and its unit, so that a page that has fallen behind cannot record against another. */
const ON_STEP = { serial: Text, step: Text };

const StepActionSchema = Type.Union([
  Closed({ ...named('take'), ...ON_STEP }),
  Closed({ ...named('type'), ...ON_STEP, values: ById(Words), note: Type.Optional(Words) }),
  Closed({ ...named('skip'), ...ON_STEP }),
  Closed({ ...named('retake'), ...ON_STEP, reason: Words }),
  Closed({ ...named('cancel'), ...ON_STEP }),
  Closed({ ...named('pattern'), ...ON_STEP }),
  Closed({ ...named('go'), ...ON_STEP, to: Text }),
  Closed({ ...named('end'), ...ON_STEP }),
  /** The panel has been off since its timer began, as on the way from the rack. The warm-up starts again. */
  Closed({ ...named('relit'), ...ON_STEP }),
  /**
   * Takes the files that were just sent to /station/tray, on any step: send no `go` first. A photo is attached to the
   * unit, and a capture is filed under its own step. The station moves on only if that is the step on the screen.
   * The answer may be a question: `unit.whichStep`, answered with `to`, or `step.wiring`, answered with `wiring`.
   * `cancel` drops the files. Sheets of readings come back in the response's `sheets`.
   */
  Closed({
    ...named('file'),
    ...ON_STEP,
    to: Type.Optional(Text),
    wiring: Type.Optional(ById(Closed({ channel: Text, scale: Type.Optional(Words) }))),
  }),
]);

const LotActionSchema = Type.Union([
  /** Brings a unit to the bench. One that is on the rack brings its warm-up timer. */
  Closed({ ...named('scan'), serial: Words }),
  Closed({ ...named('continue'), serial: Words }),
  /** By default, only the steps of the checks that failed or were not proved. */
  Closed({ ...named('retest'), serial: Words, reason: Words, steps: Type.Optional(Choice(['needed', 'all'])) }),
  /** Gives a unit its right serial. It may be the one on the bench, or any other of the lot, at any time. */
  Closed({ ...named('correct'), serial: Words, to: Words, reason: Words }),
  /**
   * Takes a unit out of the lot's verdict, at any time, and frees its serial. Its data is kept, and the report says so.
   * One that has failed is refused without `despiteFailure`: show its `voidWarning` first.
   */
  Closed({ ...named('void'), serial: Words, reason: Words, despiteFailure: Type.Optional(Type.Boolean()) }),
  /** Starts the warm-up timer of a panel that was just switched on, also while another unit is on the bench. */
  Closed({ ...named('rack'), serial: Words }),
  /** Takes a panel off the rack, and forgets its timer. */
  Closed({ ...named('unrack'), serial: Words }),
  Closed({ ...named('add'), checks: Type.Array(Text) }),
  /** Seals the lot, unless it is sealed as it stands. It never asks: the page does, if there is a `lot.beforeSealing`. */
  Closed({ ...named('finish') }),
]);

export const ActionSchema = Type.Union([
  Closed({ ...named('start'), operator: Words, lot: NewLotSchema }),
  Closed({ ...named('resume'), operator: Words, folder: Text }),
  Closed({ ...named('leave') }),
  Closed({ ...named('window') }),
  LotActionSchema,
  StepActionSchema,
]);

export type StepAction = Static<typeof StepActionSchema>;
export type LotAction = Static<typeof LotActionSchema>;
export type Action = Static<typeof ActionSchema>;
