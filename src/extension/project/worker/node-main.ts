/** The program of Node's thread. It shares the extension's chunks. */
import { parentPort } from 'node:worker_threads';
import { useNativeZlib } from '../../../disk/native-zlib';
import { type Port, serve } from './serve';

useNativeZlib();
serve(parentPort as unknown as Port);
