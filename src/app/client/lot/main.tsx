import { mount } from '../shared/mount.js';
import { LotPage } from './lot-page.js';

mount(LotPage);
