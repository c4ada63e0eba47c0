import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';

/** The head of a table of files. Its last column is for each file's buttons. */
export function FileHeadings(): VNode {
  return (
    <thead>
      <tr>
        <th>{t('File')}</th>
        <th>{t('Serial')}</th>
        <th>{t('Kind')}</th>
        <td />
      </tr>
    </thead>
  );
}
