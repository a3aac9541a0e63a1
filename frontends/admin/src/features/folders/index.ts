import { api } from '@canvass/ui';
import { ClipboardList } from '@lucide/vue';
import { defineFeature } from '@/shell';

const placeOf = (folders: { name: string }[]) => folders.map(({ name }) => name).join(' / ');

export default defineFeature({
  menu: [{ label: 'surveys.title', to: '/folders', icon: ClipboardList, order: 10 }],
  routes: [
    { path: '/folders/:folderId?', component: () => import('./folder-page.vue'), meta: { help: 'admin#folders' } },
  ],
  async search(search) {
    const query = { search, limit: 8 };
    const [surveys, folders] = await Promise.all([api.get('/surveys', { query }), api.get('/folders', { query })]);
    return [
      ...surveys.items.map((survey) => ({
        label: survey.name,
        to: `/surveys/${survey.id}`,
        detail: 'folders' in survey ? placeOf(survey.folders) : '',
      })),
      ...folders.items.map(({ id, name, path }) => ({
        label: name,
        to: `/folders/${id}`,
        detail: placeOf(path.slice(0, -1)),
      })),
    ];
  },
});
