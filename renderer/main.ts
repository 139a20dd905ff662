import { createPinia } from 'pinia';
import { createApp } from 'vue';
import './styles/base.css';
import { loadMathJax } from './math/typesetter.ts';
import AppShell from './shell/AppShell.vue';
import { useMessages } from './stores/messages.ts';

const app = createApp(AppShell).use(createPinia());

// A failed call rejects with a sentence for the user, so actions need not catch what they cannot mend.
app.config.errorHandler = (error) => useMessages().fail(error);
window.addEventListener('unhandledrejection', (event) => useMessages().fail(event.reason));

app.mount('#app');
void loadMathJax();
