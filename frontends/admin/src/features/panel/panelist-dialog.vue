<script setup lang="ts">
import { api, UiBadge, UiDialog, UiTable, useFormat, usePaged } from '@canvass/ui';
import { useI18n } from 'vue-i18n';
import type { Attribute, Panel, Panelist } from './types';

const { panelist } = defineProps<{ panel: Panel; panelist: Panelist }>();
const emit = defineEmits<{ close: [] }>();
const { t } = useI18n();
const format = useFormat();
const list = usePaged(() => api.get('/panel/panelists/{id}/surveys', { path: { id: panelist.id } }));

function answerTo({ code, choices }: Attribute) {
  const value = panelist.profile[code];
  if (typeof value === 'boolean') return t(value ? 'ui.yes' : 'ui.no');
  return Array.isArray(value)
    ? choices
        .filter((choice) => value.includes(choice.code))
        .map(({ label }) => label)
        .join(', ')
    : (value ?? '–');
}
</script>

<template>
  <UiDialog
    open
    size="lg"
    :title="panelist.name || panelist.email"
    :description="panelist.email"
    @update:open="emit('close')"
  >
    <div class="flex flex-col gap-5">
      <dl class="grid grid-cols-[minmax(8rem,1fr)_2fr] gap-x-4 gap-y-2">
        <template v-for="each in panel.attributes" :key="each.code">
          <dt class="text-muted">{{ each.label }}</dt>
          <dd class="wrap-anywhere whitespace-pre-wrap">{{ answerTo(each) }}</dd>
        </template>
        <template v-for="{ at, text } in panelist.consents" :key="at">
          <dt class="text-muted">{{ t('panel.consentOf', { date: format.dateTime(at) }) }}</dt>
          <dd>{{ text }}</dd>
        </template>
      </dl>
      <UiTable
        :label="t('panel.surveys')"
        :list
        :empty="t('panel.neverInvited')"
        :columns="[
          { key: 'name', label: t('panel.surveys') },
          { key: 'invitedAt', label: t('panel.invited') },
          { key: 'finished', label: t('panel.completed') },
        ]"
      >
        <template #invitedAt="{ row }">{{ format.date(row.invitedAt) }}</template>
        <template #finished="{ row }"
          ><UiBadge :tone="row.finished ? 'success' : 'neutral'">{{
            t(row.finished ? 'ui.yes' : 'ui.no')
          }}</UiBadge></template
        >
      </UiTable>
    </div>
  </UiDialog>
</template>
