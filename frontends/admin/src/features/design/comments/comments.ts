import { api, loadAll, useLoad } from '@canvass/ui';
import { computed, inject, provide, type InjectionKey } from 'vue';

const REFRESH_MS = 30_000;

function createComments(id: string) {
  const { data, error, reload } = useLoad(
    () => loadAll((cursor) => api.get('/surveys/{id}/comments', { path: { id }, query: { cursor, limit: 1000 } })),
    { every: REFRESH_MS },
  );
  const open = computed(() => (data.value ?? []).filter(({ resolvedBy }) => !resolvedBy));
  return {
    all: data,
    error,
    reload,
    openOn: (code: string) => open.value.filter(({ question }) => question === code).length,
  };
}

const commentsKey: InjectionKey<ReturnType<typeof createComments>> = Symbol('comments');

export const provideComments = (surveyId: string) => provide(commentsKey, createComments(surveyId));

/** Undefined in a question library, which has no comments. */
export const useComments = () => inject(commentsKey, undefined);
