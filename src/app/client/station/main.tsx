import { mount } from '../shared/mount.js';
import { listenToDrops } from './dropped-files.js';
import { listenToKeys } from './keys.js';
import { follow } from './link.js';
import { StationPage } from './station-page.js';

mount(StationPage);
listenToKeys();
listenToDrops();
follow();
