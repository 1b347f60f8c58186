/** @deprecated Use local-executor.ts. */
export { localExecutor as workbench } from './local-executor.ts';
