import { Type, type Static } from '@sinclair/typebox';
import { ById, Choice, Closed, FormatVersion, Id, Loose, Text, TextOr } from '../../base/schema-parts.js';
import { CONDITION_IDS } from '../conditions.js';
import { LimitSchema } from './limit.js';
import { QUANTITY_FIELDS, ReadingSchema } from './quantity.js';

export const DEFECT_CLASSES = ['critical', 'major', 'minor'] as const;
export type DefectClass = (typeof DEFECT_CLASSES)[number];

const TERMS = {
  class: Choice(DEFECT_CLASSES),
  conditions: Type.Array(Choice(CONDITION_IDS)),
  /** Judged on the units where it was measured, and not missed on the others. */
  optional: Type.Boolean(),
};

const TermsSchema = Loose(TERMS);
const CheckSchema = Loose({ ...QUANTITY_FIELDS, ...TERMS, limit: LimitSchema, limit_of: Id });

const IncludeSchema = Closed({
  suite: Text,
  only: Type.Optional(Type.Array(Id)),
  optional: Type.Optional(Type.Boolean()),
});

export const SuiteSchema = Closed({
  format: FormatVersion,
  title: Text,
  description: Type.Optional(Text),
  include: Type.Optional(Type.Array(TextOr(IncludeSchema))),
  defaults: Type.Optional(TermsSchema),
  readings: Type.Optional(ById(ReadingSchema)),
  checks: Type.Optional(ById(CheckSchema)),
  /** Checks every quantity that the profile itself defines in these groups. */
  groups: Type.Optional(ById(TermsSchema)),
});

export type WrittenTerms = Static<typeof TermsSchema>;
export type WrittenCheck = Static<typeof CheckSchema>;
export type WrittenSuite = Static<typeof SuiteSchema>;
