<script setup lang="ts">
import {
  api,
  askName,
  confirmDelete,
  download,
  UiBadge,
  UiButton,
  UiFormDialog,
  UiInput,
  UiMenu,
  UiPage,
  UiTable,
  UiTextarea,
  useFormat,
  usePaged,
  type ApiItem,
} from '@canvass/ui';
import { Copy, CopyPlus, Download, Pencil, Plus, Trash2 } from '@lucide/vue';
import { reactive, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterLink, useRouter } from 'vue-router';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import AutoCreateDialog from './auto-create-dialog.vue';

type Report = ApiItem<'/surveys/{id}/reports'>;

const { t } = useI18n();
const format = useFormat();
const router = useRouter();
const { id, can } = useCurrentSurvey();
const list = usePaged((cursor) => api.get('/surveys/{id}/reports', { path: { id }, query: { cursor } }));
const creating = ref(false);
const autoCreating = ref(false);
const form = reactive({ name: '', description: '' });

async function create() {
  const report = await api.post('/surveys/{id}/reports', { path: { id }, body: form });
  await router.push(`/surveys/${id}/reports/${report.id}/structure`);
}

function actionsFor(report: Report) {
  const path = { id: report.id };
  const naming = (title: string, name: string, call: (body: { name: string }) => Promise<unknown>) => () =>
    askName({ title, name, action: (name) => call({ name }).then(list.reload) });
  async function remove() {
    if (!(await confirmDelete(report.name, t('reports.deleteWarning')))) return;
    await api.delete('/reports/{id}', { path });
    await list.reload();
  }
  const changes = [
    {
      label: t('ui.copy'),
      icon: Copy,
      action: naming(t('ui.copy'), t('ui.copyOf', report), (body) => api.post('/reports/{id}/copy', { path, body })),
    },
    {
      label: t('ui.rename'),
      icon: Pencil,
      action: naming(t('ui.rename'), report.name, (body) => api.patch('/reports/{id}', { path, body })),
    },
    { label: t('ui.delete'), icon: Trash2, danger: true, action: remove },
  ];
  const pdf = () => download('/reports/{id}/files/pdf', { path, query: { data: 'auto' } });
  return [{ label: t('reports.formats.pdf'), icon: Download, action: pdf }, ...(can('Sr') ? changes : [])];
}
</script>

<template>
  <UiPage :title="$t('reports.title')" :description="$t('reports.description')">
    <template v-if="can('Sr')" #actions>
      <UiButton :icon="CopyPlus" @click="autoCreating = true">{{ $t('reports.auto.title') }}</UiButton>
      <UiButton variant="primary" :icon="Plus" @click="creating = true">{{ $t('reports.new') }}</UiButton>
    </template>
    <UiTable
      :label="$t('reports.title')"
      :list
      :empty-hint="$t('reports.emptyHint')"
      :columns="[
        { key: 'name', label: $t('ui.name') },
        { key: 'status', label: $t('ui.status') },
        { key: 'changed', label: $t('reports.changed') },
      ]"
    >
      <template #name="{ row }">
        <RouterLink class="row-link" :to="`/surveys/${id}/reports/${row.id}`">{{ row.name }}</RouterLink>
        <p v-if="row.description" class="text-muted">{{ row.description }}</p>
      </template>
      <template #status="{ row }">
        <div class="flex flex-wrap gap-1">
          <UiBadge :tone="row.visibility === 'public' ? 'info' : undefined">{{
            $t(`reports.settings.${row.visibility}`)
          }}</UiBadge>
          <UiBadge v-if="row.problems.length" tone="warning">{{ $t('reports.needsMending') }}</UiBadge>
        </div>
      </template>
      <template #changed="{ row }">{{ format.dateTime(row.updatedAt) }}</template>
      <template #actions="{ row }"><UiMenu :label="$t('ui.actionsFor', row)" :items="actionsFor(row)" /></template>
    </UiTable>
    <UiFormDialog v-model:open="creating" :title="$t('reports.new')" :action="create" :submit-label="$t('ui.create')">
      <UiInput v-model="form.name" name="name" :label="$t('ui.name')" required />
      <UiTextarea
        v-model="form.description"
        name="description"
        :label="$t('ui.description')"
        :hint="$t('reports.settings.descriptionHint')"
      />
    </UiFormDialog>
    <AutoCreateDialog
      v-if="autoCreating"
      v-model:open="autoCreating"
      :reports="list.items ?? []"
      @created="list.reload"
    />
  </UiPage>
</template>
