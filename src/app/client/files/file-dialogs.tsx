import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { plural, t } from '../../../language/translate.js';
import { Field } from '../../components/field.js';
import { Note } from '../../components/status.js';
import type { CaptureView } from '../../files/lot/capture-view.js';
import type { FilesView, FileView } from '../../files/lot/files-view.js';
import type { Loss } from '../../files/lot/losses.js';
import { FormDialog } from '../shared/form.js';
import { useLoaded, useTask } from '../shared/hooks.js';
import { ChannelPlot, TimeAxis } from './channel-plot.js';
import type { FilesApi } from './files-api.js';
import { LossNote, LossReason } from './loss-note.js';
import { RolePicker, SerialPicker } from './pickers.js';
import type { Choice } from './same-for-rest.js';

interface DialogProps {
  api: FilesApi;
  onClose: () => void;
}

/** What would leave the lot with these files. */
function useLoss(api: FilesApi, ids: string[]): { loss?: Loss; error?: string } {
  const [loss, setLoss] = useState<Loss>();
  const { run, error } = useTask();
  useEffect(() => run(() => api.loss([], ids).then(setLoss)), []);
  return { loss, error };
}

export function SetAsideDialog({ files, api, onClose }: DialogProps & { files: readonly FileView[] }): VNode {
  const ids = files.map(({ id }) => id);
  const { loss, error } = useLoss(api, ids);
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
      <LossNote loss={loss} />
      <Note status="fail">{error}</Note>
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
  // Wherever it goes, it leaves its place, as if it were set aside.
  const { loss, error } = useLoss(api, [file.id]);
  return (
    <FormDialog
      title={t('Move {name}', { name: file.names[0]! })}
      action={t('Move')}
      onSubmit={({ reason }) => api.place([{ id: file.id, ...choice, onClash: 'keep-both' }], reason)}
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
      <LossNote loss={loss} />
      <Note status="fail">{error}</Note>
      <LossReason loss={loss} />
    </FormDialog>
  );
}

interface ReplaceProps {
  loss: Loss;
  onReplace: (reason?: string) => Promise<unknown>;
  onClose: () => void;
}

export function ReplaceDialog({ loss, onReplace, onClose }: ReplaceProps): VNode {
  return (
    <FormDialog
      title={t('Replace the earlier file?')}
      action={t('Replace')}
      onSubmit={({ reason }) => onReplace(reason)}
      onClose={onClose}
    >
      <LossNote loss={loss} />
      <LossReason loss={loss} />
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
