import { workerData } from 'node:worker_threads';
import { descriptorSource } from '../../base/byte-source.js';
import { PieceRing } from './text/piece-ring.js';
import type { ScanOrder } from './threads.js';

const { name, descriptor, size, plan } = workerData as ScanOrder;
new PieceRing(descriptorSource(name, descriptor, size), plan).help();
