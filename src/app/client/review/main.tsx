import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { ReviewView } from '../../panels/review-view.js';
import { useLoaded } from '../shared/hooks.js';
import { mount } from '../shared/mount.js';
import { ReviewPage } from './review-page.js';

function Page({ api }: { api: string }): VNode {
  const { value, error } = useLoaded<ReviewView>(api);
  if (value) return <ReviewPage api={api} first={value} />;
  return (
    <main class="page">
      <h1>{error ? t('This panel cannot be shown') : t('Loading…')}</h1>
      <Note status="fail">{error}</Note>
    </main>
  );
}

mount(Page);
