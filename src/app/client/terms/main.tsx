import { mount } from '../shared/mount.js';
import { NewLotPage, type NewLotProps } from './new-lot-page.js';
import { TermsPage } from './terms-page.js';

mount(({ folder, hasRun = false, ...props }: NewLotProps & { folder?: string; hasRun?: boolean }) =>
  folder === undefined ? <NewLotPage {...props} /> : <TermsPage folder={folder} hasRun={hasRun} />,
);
