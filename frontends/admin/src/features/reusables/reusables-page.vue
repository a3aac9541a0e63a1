<script setup lang="ts">
import { parseChoiceLines, writeChoiceLines, type Choice } from '@canvass/survey';
import {
  api,
  attempt,
  confirmDelete,
  notify,
  UiButton,
  UiDialog,
  UiFormDialog,
  UiInput,
  UiMenu,
  UiPage,
  UiSearch,
  UiTable,
  UiTextarea,
  useFormat,
  usePaged,
  type ApiItem,
} from '@canvass/ui';
import { Plus, Trash2 } from '@lucide/vue';
import { ref } from 'vue';
import { useI18n } from 'vue-i18n';
import RichField from '../design/fields/rich-field.vue';

type Listed = ApiItem<'/dropdowns'>;

const { type } = defineProps<{ type: 'dropdown' | 'header' | 'footer' }>();
const { t } = useI18n();
const format = useFormat();
const search = ref('');
const list = usePaged((cursor) => api.get(`/${type}s`, { query: { search: search.value, cursor } }), { watch: search });
const form = ref<{ id?: string; name: string; content: string; choices?: Choice[]; readonly?: boolean }>();

async function open({ id, permissions }: Listed) {
  const item = await api.get(`/${type}s/{id}`, { path: { id } });
  const content =
    'choices' in item ? { content: writeChoiceLines(item.choices), choices: item.choices } : { content: item.html };
  form.value = { id, name: item.name, ...content, readonly: !permissions.includes('M') };
}

async function save() {
  const { id, name, content, choices } = form.value!;
  const body = type === 'dropdown' ? { name, choices: parseChoiceLines(content, choices) } : { name, html: content };
  await (id ? api.put(`/${type}s/{id}`, { path: { id }, body }) : api.post(`/${type}s`, { body }));
  await list.reload();
}

async function remove({ id, name }: Listed) {
  if (!(await confirmDelete(name, t('reusables.copiesStay')))) return;
  await api.delete(`/${type}s/{id}`, { path: { id } });
  notify(t('ui.deleted'));
  await list.reload();
}
</script>

<template>
  <UiPage :title="$t(`reusables.${type}.title`)" :description="$t(`reusables.${type}.hint`)">
    <template #actions
      ><UiButton variant="primary" :icon="Plus" @click="form = { name: '', content: '' }">{{
        $t(`reusables.${type}.new`)
      }}</UiButton></template
    >
    <UiSearch v-model="search" class="max-w-sm" :label="$t('ui.search')" />
    <UiTable
      :label="$t(`reusables.${type}.title`)"
      :list
      :filtered="Boolean(search)"
      :empty-hint="$t('reusables.emptyHint')"
      :columns="[
        { key: 'name', label: $t('ui.name') },
        ...(type === 'dropdown' ? [{ key: 'size', label: $t('fields.choices') }] : []),
        { key: 'updatedAt', label: $t('ui.changed') },
      ]"
    >
      <template #name="{ row }"
        ><button type="button" class="row-link" @click="attempt(() => open(row))">
          {{ row.name }}
        </button></template
      >
      <template #updatedAt="{ row }">{{ format.dateTime(row.updatedAt) }}</template>
      <template #actions="{ row }">
        <UiMenu
          v-if="row.permissions.includes('ADMIN')"
          :label="$t('ui.actionsFor', { name: row.name })"
          :items="[{ label: $t('ui.delete'), icon: Trash2, danger: true, action: () => remove(row) }]"
        />
      </template>
    </UiTable>
    <UiDialog v-if="form?.readonly" open :title="form.name" @update:open="form = undefined">
      <UiTextarea :model-value="form.content" readonly code rows="12" :label="$t('draft.readOnly')" />
    </UiDialog>
    <UiFormDialog
      v-else-if="form"
      open
      size="lg"
      :title="form.id ? $t('ui.edit') : $t(`reusables.${type}.new`)"
      :action="save"
      :success-message="$t('ui.saved')"
      @update:open="form = undefined"
    >
      <UiInput v-model="form.name" name="name" :label="$t('ui.name')" required />
      <UiTextarea
        v-if="type === 'dropdown'"
        v-model="form.content"
        name="choices"
        rows="12"
        :label="$t('fields.lines')"
        :hint="$t('fields.linesHint')"
      />
      <RichField v-else v-model="form.content" name="html" :label="$t(`look.${type}`)" />
    </UiFormDialog>
  </UiPage>
</template>
