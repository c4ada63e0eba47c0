import { MAX_UTF8_BYTES_PER_CODE_UNIT, type DraftFile } from './draft.js';

const BUFFER_BYTES = 2 ** 19;

export interface TextFile {
  append: (text: string) => void;
  close: () => void;
}

/** For a file of many short texts. Each is encoded as it comes, so no long string is ever made. */
export function buffered(file: DraftFile, bufferBytes = BUFFER_BYTES): TextFile {
  const buffer = Buffer.allocUnsafe(bufferBytes);
  let used = 0;
  const empty = (): void => {
    file.append(buffer.subarray(0, used));
    used = 0;
  };
  return {
    append(text) {
      const most = MAX_UTF8_BYTES_PER_CODE_UNIT * text.length;
      if (used + most > buffer.length) empty();
      if (most > buffer.length) file.append(text);
      else used += buffer.write(text, used);
    },
    close() {
      empty();
      file.close();
    },
  };
}
