// Lets a process of ours act before each call that changes the disk.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

export function beforeEachStep(act) {
  let isActing = false;
  let path;
  for (const name of ['mkdirSync', 'openSync', 'writeFileSync', 'renameSync']) {
    const call = fs[name];
    fs[name] = (...args) => {
      if (!isActing && (name !== 'openSync' || /^w/.test(args[1]))) {
        isActing = true;
        try {
          if (typeof args[0] === 'string') path = args[0];
          act(`${name} ${path}`);
        } finally {
          isActing = false;
        }
      }
      return call(...args);
    };
  }
  syncBuiltinESMExports();
}
