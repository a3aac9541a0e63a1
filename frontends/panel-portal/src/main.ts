import uiDe from '@canvass/ui/i18n/messages.de.json';
import uiEn from '@canvass/ui/i18n/messages.en.json';
import { mergeMessages } from '@canvass/ui/i18n/merge-messages';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { createI18n } from 'vue-i18n';
import de from './i18n/messages.de.json';
import en from './i18n/messages.en.json';
import PortalRoot from './portal-root.vue';
import { createPortalRouter } from './router';
import './style.css';

const messages = { en: mergeMessages([uiEn, en]), de: mergeMessages([uiDe, de]) };

createApp(PortalRoot)
  .use(createPinia())
  .use(createI18n({ legacy: false, locale: 'en', fallbackLocale: 'en', messages }))
  .use(createPortalRouter())
  .mount('#app');
