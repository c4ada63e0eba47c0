import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Type, type Static } from '@sinclair/typebox';
import { Value } from '@sinclair/typebox/value';
import { makeFolder, replaceFile } from '../base/durable-file.js';

const SettingsSchema = Type.Object({
  format: Type.Literal(1),
  language: Type.Optional(Type.String()),
  /** The name that was last typed, which the forms offer again. */
  operator: Type.Optional(Type.String()),
});
type Stored = Omit<Static<typeof SettingsSchema>, 'format'>;

/** The app's preferences, in the folder of lots. They bear on no verdict, so losing them is no error. */
export class Settings {
  value: Stored = {};
  private readonly path: string;
  private isNewer = false;

  constructor(folder: string) {
    this.path = join(folder, '.settings.json');
    try {
      const stored = JSON.parse(readFileSync(this.path, 'utf8')) as { format: number };
      this.isNewer = stored.format > 1;
      if (Value.Check(SettingsSchema, stored)) this.value = stored;
    } catch {
      // There are none yet.
    }
  }

  change(changes: Stored): void {
    this.value = { ...this.value, ...changes };
    if (this.isNewer) return;
    try {
      makeFolder(dirname(this.path));
      replaceFile(this.path, JSON.stringify({ format: 1, ...this.value }));
    } catch {
      // On a read-only drive they hold until the app stops.
    }
  }
}
