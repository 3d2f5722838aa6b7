/** Preloaded into a process, which then gets SIGNAL in the middle of its first write to a file. */
const promises = require('node:fs/promises');
const { setTimeout } = require('node:timers/promises');

const { open } = promises;

promises.open = async (...openArguments) => {
  const file = await open(...openArguments);
  const writev = file.writev.bind(file);
  file.writev = async (...values) => {
    process.kill(process.pid, process.env.SIGNAL);
    await setTimeout(50);
    return writev(...values);
  };
  return file;
};
