import { computed, onScopeDispose, shallowReactive } from 'vue';
import { useI18n } from 'vue-i18n';
import { useRoute } from 'vue-router';

export interface Crumb {
  label: string;
  to?: string;
}

const trails = shallowReactive(new Set<() => Crumb[]>());

/** Adds crumbs while the calling component is shown. The route's `meta.title` follows them. */
export function useCrumbs(trail: () => Crumb[]) {
  trails.add(trail);
  onScopeDispose(() => trails.delete(trail));
}

export function useTrail() {
  const route = useRoute();
  const { t } = useI18n();
  return computed(() => {
    const crumbs = [...trails].flatMap((trail) => trail());
    const title = route.meta.title && t(route.meta.title);
    return title && !crumbs.some(({ label }) => label === title) ? [...crumbs, { label: title }] : crumbs;
  });
}
