import type { VNode } from 'preact';
import type { LegacyEncoding } from '../../../formats/text/encodings.js';
import { t } from '../../../language/translate.js';
import type { SheetOptions } from '../../../lot/schema.js';
import { Field } from '../../components/field.js';
import { FormDialog } from '../shared/form.js';
import { useLot } from './lot-context.js';

function encodingNames(): Record<LegacyEncoding, string> {
  return {
    gbk: t('Simplified Chinese'),
    big5: t('Traditional Chinese'),
    'shift-jis': t('Japanese'),
    cp949: t('Korean'),
    'euc-kr': t('Korean'),
    'windows-1252': t('Western European'),
    'windows-1251': t('Cyrillic'),
    'koi8-r': t('Cyrillic'),
    cp866: t('Cyrillic'),
  };
}

/** How the text in the lot's sheets is read, where the sheets themselves do not show it. */
export function ReadingOptionsDialog({ onClose }: { onClose: () => void }): VNode {
  const { view, amend } = useLot();
  const { decimal = '', encoding = '' } = view.sheetOptions;
  const save = (texts: Record<string, string>): Promise<void> => {
    const chosen = { decimal: texts.decimal || undefined, encoding: texts.encoding || undefined } as SheetOptions;
    return amend({ do: 'read-with', ...chosen });
  };
  return (
    <FormDialog title={t('Decimal mark and encoding')} action={t('Save')} onSubmit={save} onClose={onClose}>
      <Field label={t('Decimal mark')}>
        <select name="decimal">
          {Object.entries({ '': t('Automatic'), point: t('Point: 1,234.5'), comma: t('Comma: 1.234,5') }).map(
            ([value, text]) => (
              <option value={value} selected={value === decimal}>
                {text}
              </option>
            ),
          )}
        </select>
      </Field>
      <Field label={t('Encoding')} hint={t('Only for a CSV or text file that is not in Unicode.')}>
        <select name="encoding">
          <option value="">{t('Automatic')}</option>
          {Object.entries(encodingNames()).map(([value, text]) => (
            <option value={value} selected={value === encoding}>{`${text} (${value})`}</option>
          ))}
        </select>
      </Field>
    </FormDialog>
  );
}
