/** Preloaded into a process, which then makes the file “refused” when it first meets a file in use. */
const fs = require('node:fs');

let isNoted = false;

for (const name of ['open', 'rename']) {
  const real = fs.promises[name];
  fs.promises[name] = (...values) =>
    real(...values).catch((error) => {
      if (!isNoted && ['EBUSY', 'EPERM'].includes(error.code)) {
        isNoted = true;
        fs.writeFileSync('refused', '');
      }
      throw error;
    });
}
