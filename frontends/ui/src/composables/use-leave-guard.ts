import { useEventListener } from '@vueuse/core';
import type { Ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { onBeforeRouteLeave } from 'vue-router';
import { confirm } from '../feedback/feedback';

/** Asks before the page is left with changes in `state`, unless they are being saved. Call the result after a save. */
export function useLeaveGuard(state: () => unknown, saving?: Ref<boolean>) {
  const { t } = useI18n();
  let saved = JSON.stringify(state());
  const isSafe = () => saving?.value || JSON.stringify(state()) === saved;

  onBeforeRouteLeave(
    () => isSafe() || confirm({ title: t('ui.unsaved'), message: t('ui.unsavedDetail'), action: t('ui.discard') }),
  );
  useEventListener('beforeunload', (event) => isSafe() || event.preventDefault());
  return () => void (saved = JSON.stringify(state()));
}
