<script setup lang="ts">
import {
  api,
  confirmDelete,
  UiBadge,
  UiButton,
  UiCard,
  UiCheckboxes,
  UiCopy,
  UiEmpty,
  UiFormDialog,
  UiInput,
  UiMenu,
  UiPage,
  UiState,
  useLoad,
} from '@canvass/ui';
import type { ApiItem } from '@canvass/ui';
import { Plus, Webhook as WebhookIcon } from '@lucide/vue';
import { ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import DeliveryLog from './delivery-log.vue';

type Webhook = ApiItem<'/surveys/{id}/webhooks'>;
const EVENTS: Webhook['events'] = [
  'response.completed',
  'response.started',
  'response.updated',
  'response.screened-out',
  'response.quota-full',
  'response.deleted',
  'survey.published',
  'survey.changed',
];

const { t } = useI18n();
const path = { id: useCurrentSurvey().id };
const { data, error, reload } = useLoad(() => api.get('/surveys/{id}/webhooks', { path }));
const edited = ref<Pick<Webhook, 'url' | 'events'> & { id?: string }>();
const created = ref<{ id: string; secret: string }>();

async function save() {
  const { id, url, events } = edited.value!;
  if (id) await api.patch('/webhooks/{id}', { path: { id }, body: { url, events } });
  else created.value = await api.post('/surveys/{id}/webhooks', { path, body: { url, events } });
  await reload();
}

async function remove({ id, url }: Webhook) {
  if (await confirmDelete(url)) await api.delete('/webhooks/{id}', { path: { id } }).then(reload);
}

const actionsFor = (webhook: Webhook) => [
  { label: t('ui.edit'), action: () => (edited.value = { ...webhook }) },
  {
    label: t(webhook.enabled ? 'plugins.disable' : 'plugins.enable'),
    action: () =>
      api.patch('/webhooks/{id}', { path: { id: webhook.id }, body: { enabled: !webhook.enabled } }).then(reload),
  },
  { label: t('ui.delete'), danger: true, action: () => remove(webhook) },
];
</script>

<template>
  <UiPage :title="t('webhooks.title')">
    <template #actions
      ><UiButton variant="primary" :icon="Plus" @click="edited = { url: '', events: ['response.completed'] }">{{
        t('webhooks.add')
      }}</UiButton></template
    >
    <UiState v-if="!data" :error @retry="reload" />
    <UiCard v-else-if="!data.items.length"
      ><UiEmpty :icon="WebhookIcon" :title="t('webhooks.none')" :description="t('webhooks.noneHint')"
    /></UiCard>
    <UiCard
      v-for="webhook in data?.items"
      :key="webhook.id"
      :title="webhook.url"
      :description="webhook.events.map((event) => t(`webhooks.event.${event}`)).join(' · ')"
      flush
    >
      <template #actions>
        <UiBadge v-if="!webhook.enabled" tone="warning">{{ t('plugins.status.disabled') }}</UiBadge>
        <UiMenu :label="t('ui.actionsFor', { name: webhook.url })" :items="actionsFor(webhook)" />
      </template>
      <div v-if="created?.id === webhook.id" class="px-5 pb-4">
        <UiCopy :label="t('webhooks.secret')" :hint="t('profile.shownOnce')" :value="created.secret" />
      </div>
      <DeliveryLog :id="webhook.id" />
    </UiCard>
    <UiFormDialog
      v-if="edited"
      open
      :title="t(edited.id ? 'ui.edit' : 'webhooks.add')"
      :action="save"
      @update:open="edited = undefined"
    >
      <UiInput v-model="edited.url" name="url" type="url" :label="t('webhooks.url')" required />
      <UiCheckboxes
        v-model="edited.events"
        name="events"
        :label="t('webhooks.when')"
        :options="EVENTS.map((value) => ({ value, label: t(`webhooks.event.${value}`), hint: value }))"
      />
    </UiFormDialog>
  </UiPage>
</template>
