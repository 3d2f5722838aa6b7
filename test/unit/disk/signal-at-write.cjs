/** Preloaded into a process, which then gets SIGNAL once it has made a file and is about to fill it. */
const fs = require('node:fs');
const { setTimeout } = require('node:timers/promises');

const { writeFile } = fs;
const { open } = fs.promises;

function interrupt() {
  process.kill(process.pid, process.env.SIGNAL);
  return setTimeout(50);
}

fs.writeFile = (...values) => void interrupt().then(() => writeFile(...values));

fs.promises.open = async (...openArguments) => {
  const file = await open(...openArguments);
  const writev = file.writev.bind(file);
  file.writev = (...values) => interrupt().then(() => writev(...values));
  return file;
};
