import { coded, type Reason } from '../base/reason.js';
import { serialKey } from '../base/serial.js';

/** A name as YAML takes it in a one-line mapping or list. */
export function yamlName(name: string): string {
  return /^[a-z][\w./-]*(?: [\w./-]+)*$/i.test(name) ? name : `'${name.replace(/\s+/g, ' ').replaceAll("'", "''")}'`;
}

/** The line of lot.yaml that sets something aside. */
export function setAsideLine(name: string): string {
  return `set_aside: { ${yamlName(name)}: your reason }`;
}

/** The last sentence of a message, after the ways to fix what is wrong. */
export function orSetAside(name: string): Reason {
  return coded('or-set-aside', { name }, `Or add to lot.yaml: ${setAsideLine(name)}`);
}

/** `reason` is the lab's own, from lot.yaml. */
export function fileSetAside(reason: string): Reason {
  return coded('file-set-aside', { reason }, `this is set aside: ${reason}`);
}

const keyOf = (name: string): string =>
  serialKey(name)
    .replace(/\s+/g, ' ')
    .replaceAll('\\', '/')
    .replace(/^\.\/|\/$/g, '');

/** The entries under `set_aside` in lot.yaml. It remembers which of them were used. */
export class SetAside {
  private readonly entries: Map<string, { name: string; reason: string; isUsed: boolean }>;

  constructor(written: Readonly<Record<string, string>> = {}) {
    this.entries = new Map(
      Object.entries(written).map(([name, reason]) => [keyOf(name), { name, reason, isUsed: false }]),
    );
  }

  /** The lab's reason for setting aside a serial, a row's label or a worksheet. */
  reasonFor(name: string): string | undefined {
    const entry = this.entries.size > 0 ? this.entries.get(keyOf(name)) : undefined;
    if (entry) entry.isUsed = true;
    return entry?.reason;
  }

  /** The same for a file, by its own path or that of a folder above it. */
  reasonForPath(path: string): string | undefined {
    const parent = path.slice(0, Math.max(0, path.lastIndexOf('/')));
    return this.reasonFor(path) ?? (parent ? this.reasonForPath(parent) : undefined);
  }

  unused(): string[] {
    return [...this.entries.values()].flatMap(({ name, isUsed }) => (isUsed ? [] : name));
  }
}
