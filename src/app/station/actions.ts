import { Type, type Static } from '@sinclair/typebox';
import { ById, Closed, Text } from '../../base/schema-parts.js';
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
  Closed({
    ...named('file'),
    ...ON_STEP,
    wiring: Type.Optional(ById(Closed({ channel: Text, scale: Type.Optional(Words) }))),
  }),
]);

const LotActionSchema = Type.Union([
  Closed({ ...named('scan'), serial: Words }),
  Closed({ ...named('continue'), serial: Words }),
  Closed({ ...named('retest'), serial: Words, reason: Words }),
  Closed({ ...named('add'), checks: Type.Array(Text) }),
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
