import { computed } from 'vue';
import { useI18n } from 'vue-i18n';
import { byOrder, features } from './registry';
import { useSession } from './session';

/** The links that features put in these places, translated, and without those that the user may not follow. */
export function useLinks(...places: ('menu' | 'accountMenu' | 'resourceTabs' | 'setupTabs' | 'commands')[]) {
  const session = useSession();
  const { t } = useI18n();
  return computed(() =>
    places
      .flatMap((place) => features.flatMap((feature) => feature[place] ?? []).sort(byOrder))
      .filter((link) => session.user && (link.visible?.(session.user) ?? true))
      .map((link) => ({ ...link, label: t(link.label) })),
  );
}
