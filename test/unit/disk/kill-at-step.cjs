/** Preloaded into a process, which then kills itself at its KILL_AT_STEP-th change to an open file. */
const { open } = require('node:fs/promises');

let stepsLeft = Number(process.env.KILL_AT_STEP);

require('node:fs/promises').open = async (...openArguments) => {
  const file = await open(...openArguments);
  for (const method of ['write', 'writev', 'truncate', 'sync']) {
    const real = file[method].bind(file);
    file[method] = async (...values) => {
      if (--stepsLeft !== 0) return real(...values);
      if (method === 'write') await real(...values.with(2, values[2] >> 1));
      if (method === 'writev') await real([values[0][0].subarray(0, 16)], 0);
      process.kill(process.pid, 'SIGKILL');
    };
  }
  return file;
};
