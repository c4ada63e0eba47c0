import { titleText } from '../../../language/title-text.js';
import { t } from '../../../language/translate.js';
import type { ChoiceMeaning, ColumnTargets, QuestionTopic } from '../../../lot/sheets/columns/questions.js';
import type { SheetQuestion } from '../judging/judge-task.js';
import { placeText } from './place-text.js';
import { explained } from './remedies.js';

export interface QuestionView {
  text: string;
  /** The first values under the heading. */
  detail?: string;
  file: string;
  where: string;
  /** Why it is asked, where the question does not show that. */
  why?: string;
  /** The heading that it is about, where any quantity may be given for it. */
  name?: string;
  choices: { text: string; columns: ColumnTargets }[];
}

function topicText(topic: QuestionTopic): string {
  switch (topic.kind) {
    case 'quantity':
      return t('What is "{name}"?', topic);
    case 'points':
      return t('What are the points "{first}" to "{last}"?', topic);
    case 'samples':
      return t('The form has no serials. Is each of the columns "{first}" to "{last}" another unit?', topic);
    case 'serial-column':
      return t('Which column holds the serials?');
  }
}

function choiceText(meaning: ChoiceMeaning): string {
  switch (meaning.kind) {
    case 'quantity':
      return titleText(meaning.title) + (meaning.unit ? ` (${meaning.unit})` : '');
    case 'ignore':
      return t('Do not judge it');
    case 'ignore-all':
      return t('Do not judge them');
    case 'row-by-row':
      return t('They run row by row, from the top left');
    case 'centre-first':
      return t('"{name}" is the centre, and the others lie around it', meaning);
    case 'centre-only':
      return t('Only "{name}", as the centre', meaning);
    case 'serial-column':
      return `${meaning.name}: ${meaning.values}`;
    case 'numbers-are-serials':
      return t('Yes. Use these numbers as their serials');
  }
}

export function questionView({ topic, file, notice, name, choices }: SheetQuestion): QuestionView {
  // The last detail of each such notice is the question itself.
  const isPlain = topic.kind === 'quantity' ? notice.details?.length === 1 : topic.kind !== 'points';
  return {
    text: topicText(topic),
    detail: topic.kind === 'quantity' ? topic.values : undefined,
    file,
    where: placeText(notice.where),
    why: isPlain ? undefined : explained(notice).text,
    name,
    choices: choices.map(({ meaning, columns }) => ({ text: choiceText(meaning), columns })),
  };
}
