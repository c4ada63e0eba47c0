export interface DetailedTiming {
  pixelClockHz: number;
  hActive: number;
  hBlank: number;
  vActive: number;
  vBlank: number;
  hSyncOffset: number;
  hSyncWidth: number;
  vSyncOffset: number;
  vSyncWidth: number;
  /** Zero where the timing does not state a size. */
  widthMm: number;
  heightMm: number;
}

export interface Chromaticity {
  x: number;
  y: number;
}

export interface Edid {
  /** The base block and as many of the announced extension blocks as the dump holds. */
  bytes: Uint8Array;
  headerOk: boolean;
  /** Covers the announced blocks that are present. */
  checksumOk: boolean;
  extensionCount: number;
  /** Extension blocks that are announced but not in the dump. */
  missingBlocks: number;
  manufacturer: string;
  productCode: number;
  version: string;
  widthCm: number;
  heightCm: number;
  chromaticity: Record<'red' | 'green' | 'blue' | 'white', Chromaticity>;
  /** In the EDID's order, base block first. The first is the preferred one. */
  timings: DetailedTiming[];
  /** The name (FC) and free-text (FE) descriptors, trimmed, with each unprintable byte as a space. */
  texts: string[];
}
