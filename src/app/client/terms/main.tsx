import { mount } from '../shared/mount.js';
import { NewLotPage, type NewLotProps } from './new-lot-page.js';
import { TermsPage } from './terms-page.js';

mount(({ folder, ...props }: NewLotProps & { folder?: string }) =>
  folder === undefined ? <NewLotPage {...props} /> : <TermsPage folder={folder} />,
);
