import { createRoot } from 'react-dom/client';
import './theme/theme.css';
import './theme/base.css';
import { App } from './app/App.tsx';
import { startDeriving } from './derivation/start.ts';
import { startStorage } from './storage/start.ts';
import { reportError } from './ui/notices.ts';

window.addEventListener('unhandledrejection', (event) => reportError(event.reason));

startDeriving();
void startStorage().then(() => createRoot(document.getElementById('root') as HTMLElement).render(<App />));
