/** Help texts that several commands share. */
export const HELP = {
  json: 'print the result as JSON',
  profile: 'a name from "panelcheck profile list", or the path of a .yaml file',
  suites: 'names or paths of suites, separated by spaces or commas (default: incoming)',
  subsamples: 'measure some suites on fewer units, for example optical=5,power-sequence=0',
  pdf: 'also write a PDF; this needs Chromium, Chrome or Edge',
  run: 'the folder of one run in the archive',
  port: 'the port on this computer; 0 chooses a free port',
  panelAt: 'show the patterns full screen on the panel; x,y is its top left corner on the desktop, in pixels',
};
