import { createRoot } from 'react-dom/client';
import './widgets/theme/theme.css';
import './widgets/theme/base.css';
import { App } from './app/App.tsx';
import { startStorage } from './app/start-storage.ts';
import { reportError } from './services/notices.ts';

window.addEventListener('unhandledrejection', (event) => reportError(event.reason));

void startStorage().then(() => createRoot(document.getElementById('root') as HTMLElement).render(<App />));
