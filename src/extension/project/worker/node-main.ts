/** The program of Node's thread. It shares the extension's chunks. */
import { parentPort } from 'node:worker_threads';
import { type Port, serve } from './serve';

serve(parentPort as unknown as Port);
