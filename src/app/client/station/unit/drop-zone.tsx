import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { t } from '../../../../language/translate.js';
import { chosenFiles } from '../../files/picked-files.js';
import { dropFiles } from '../dropped-files.js';

export function DropZone({ isPrimary }: { isPrimary: boolean }): VNode {
  const chooser = useRef<HTMLInputElement>(null);
  const onChange = (): void => {
    void dropFiles(chosenFiles(chooser.current!.files!));
    chooser.current!.value = '';
  };
  return (
    <>
      <button type="button" class="drop" data-primary={isPrimary} data-key="O" onClick={() => chooser.current!.click()}>
        <b>{t('Drop the file here')}</b>
        <span>
          {t('or choose it')} {isPrimary ? <kbd>Enter</kbd> : <kbd>Alt+O</kbd>}
        </span>
      </button>
      <input ref={chooser} type="file" multiple hidden onChange={onChange} />
    </>
  );
}
