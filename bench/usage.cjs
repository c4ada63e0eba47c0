// Preloaded into a measured Node process. At its exit it writes the CPU time and peak memory of all its threads.
process.on('exit', () => {
  if (!require('node:worker_threads').isMainThread) return;
  const { existsSync, readFileSync, writeFileSync } = require('node:fs');
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  // On Linux, maxRSS starts at the parent's peak.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  const kib = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? maxRSS);
  const usage = { cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, mib: kib / 1024 };
  writeFileSync(process.env.BENCH_USAGE, JSON.stringify(usage));
});
