<script setup lang="ts">
import { UiTable, type ApiResult } from '@canvass/ui';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';
import ImportReport from './import-report.vue';

const { preview } = defineProps<{
  preview: ApiResult<'post', '/invitations/{id}/invitees/preview'>;
  isWorkbook: boolean;
}>();
const { t } = useI18n();
const attributes = computed(() =>
  preview.columns.filter(({ role }) => role === 'attribute').map(({ heading }) => heading),
);
const labels = computed(() => [t('profile.email'), t('ui.name'), ...attributes.value]);
const rows = computed(() =>
  preview.people.map((person) => [
    person.email,
    person.name,
    ...attributes.value.map((name) => person.attributes[name]),
  ]),
);
</script>

<template>
  <p class="text-muted">
    {{ t(isWorkbook ? 'invitations.firstRows' : 'invitations.readAs', { encoding: preview.encoding.toUpperCase() }) }}
  </p>
  <UiTable :label="t('ui.preview')" :rows :columns="labels.map((label, index) => ({ key: String(index), label }))" />
  <ImportReport :rejected="preview.rejected" />
</template>
