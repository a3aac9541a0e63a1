import ui from '@canvass/ui/i18n/messages.de.json';
import { mergeMessages, type Messages } from '@canvass/ui/i18n/merge-messages';

const parts = import.meta.glob<Messages>('../**/messages.de.json', { eager: true, import: 'default' });

export default mergeMessages([ui, ...Object.values(parts)]);
