import { frontendConfig } from '../vite-base.ts';

export default frontendConfig(import.meta.dirname, '/panel-app/');
