import { createLogger, type Logger } from 'vite';

/** The geometry kernels and the glTF writer name Node's modules in branches that a browser never takes. */
const HARMLESS = /externalized for browser compatibility, imported by "[^"]*node_modules/;

const logger = createLogger('warn');

/** Vite's warnings, less those that would only alarm someone running `npm start`. */
export const buildLogger: Logger = {
  ...logger,
  warn: (message, options) => void (HARMLESS.test(message) || logger.warn(message, options)),
};
