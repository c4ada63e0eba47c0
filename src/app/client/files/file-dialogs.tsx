import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { plural, t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import { Note } from '../../components/status.js';
import type { CaptureView } from '../../files/lot/capture-view.js';
import type { FilesView, FileView } from '../../files/lot/files-view.js';
import { FormDialog } from '../shared/form.js';
import { useLoaded } from '../shared/hooks.js';
import { ChannelPlot, TimeAxis } from './channel-plot.js';
import type { FilesApi } from './files-api.js';
import { RolePicker, SerialPicker } from './pickers.js';
import type { Choice } from './same-for-rest.js';

interface DialogProps {
  api: FilesApi;
  onClose: () => void;
}

export function SetAsideDialog({ files, api, onClose }: DialogProps & { files: readonly FileView[] }): VNode {
  const ids = files.map(({ id }) => id);
  const title = plural(files.length, 'Set aside {name}', 'Set aside {count} files: {name}…', {
    name: files[0]!.names[0]!,
  });
  return (
    <FormDialog
      title={title}
      action={t('Set aside')}
      onSubmit={({ reason }) => api.setAside(ids, reason!)}
      onClose={onClose}
    >
      <Field label={t('Reason')} hint={t('The file stays in the lot and is not judged. The report gives your reason.')}>
        <input name="reason" required />
      </Field>
    </FormDialog>
  );
}

export function MoveDialog({ file, view, api, onClose }: DialogProps & { file: FileView; view: FilesView }): VNode {
  const [choice, setChoice] = useState<Choice>({
    serial: file.serial ?? '',
    role: file.roles.find((role) => role === file.role) ?? '',
  });
  const picker = { file, view, choice, onChoice: setChoice };
  return (
    <FormDialog
      title={t('Move {name}', { name: file.names[0]! })}
      action={t('Move')}
      onSubmit={() => api.place([{ id: file.id, ...choice, onClash: 'keep-both' }])}
      onClose={onClose}
    >
      <div class="fields">
        <Field label={t('Serial')}>
          <SerialPicker {...picker} />
        </Field>
        <Field label={t('Kind')}>
          <RolePicker {...picker} />
        </Field>
      </div>
    </FormDialog>
  );
}

export function PlotDialog({ file, api, onClose }: DialogProps & { file: FileView }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const { value: capture, error } = useLoaded<CaptureView>(api.captureAddress(file.id));
  useLayoutEffect(() => dialog.current!.showModal(), []);
  return (
    <dialog ref={dialog} class="plot-dialog" aria-labelledby="plotted" onClose={onClose}>
      <form method="dialog" class="stack">
        <h2 id="plotted">{file.names.join(' + ')}</h2>
        <Note status="fail">{error}</Note>
        {capture && (
          <div class="channels">
            {capture.channels.map((channel) => (
              <ChannelPlot channel={channel} />
            ))}
            <TimeAxis capture={capture} />
          </div>
        )}
        <div class="buttons">
          <button>{t('Close')}</button>
        </div>
      </form>
    </dialog>
  );
}
