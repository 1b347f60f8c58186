import { createRoot } from 'react-dom/client';
import './theme/theme.css';
import './theme/base.css';
import { App } from './app/App.tsx';
import { reportError } from './ui/notices.ts';

window.addEventListener('unhandledrejection', (event) => reportError(event.reason));

createRoot(document.getElementById('root') as HTMLElement).render(<App />);
