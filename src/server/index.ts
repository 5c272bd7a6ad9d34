export { type ErrorCode, type Failure, KeywardError } from '../errors/failure.ts';
export { type RunningServer, type ServerOptions, startServer } from './start-server.ts';
