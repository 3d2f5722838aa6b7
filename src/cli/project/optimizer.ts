/**
 * V8 optimizes each function that runs often, anew in every thread. A search runs hundreds of them for a few seconds,
 * and on Node 20 optimizing them takes a third of its time. With these options V8 optimizes fewer, and more quickly.
 */
const OPTIONS = ['--no-turbo-inlining', '--interrupt-budget=400000'];

/** It holds for all threads. V8 then rejects the command's stored code, so call it once most of that is loaded. */
export function optimizeSparingly(): void {
  // A later V8 does not know all these options, and would say so. That of Node 24 gains nothing by the others.
  if (!process.versions.node.startsWith('20.')) return;
  // So the launcher stores no code that a plain run would reject.
  process.execArgv.push(...OPTIONS);
  for (const option of OPTIONS) process.getBuiltinModule('node:v8').setFlagsFromString(option);
}
