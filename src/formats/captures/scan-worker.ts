import { descriptorSource } from '../../base/byte-source.js';
import { help } from '../../base/threads.js';
import { PieceRing } from './text/piece-ring.js';
import type { ScanWorkerData } from './text/sharing.js';

help(({ name, descriptor, size, ring }: ScanWorkerData) => {
  new PieceRing(descriptorSource(name, descriptor, size), ring).help();
});
