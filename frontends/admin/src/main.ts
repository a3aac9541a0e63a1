import './without-eval';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { i18n, setLanguage } from './i18n/i18n';
import AppRoot from './shell/app-root.vue';
import { createAdminRouter } from './shell/router';
import './style.css';

const app = createApp(AppRoot).use(createPinia()).use(i18n);
void setLanguage(navigator.language).then(() => app.use(createAdminRouter()).mount('#app'));
