<script setup lang="ts">
import {
  api,
  UiAlert,
  UiButton,
  UiCard,
  UiCopy,
  UiForm,
  UiFormDialog,
  UiInput,
  UiNumber,
  UiStat,
  UiState,
  useFormat,
  useLoad,
} from '@canvass/ui';
import { Send } from '@lucide/vue';
import { ref } from 'vue';
import { useSession } from '@/shell';
import MailServerFields from './mail-server-fields.vue';
import StopList from './stop-list.vue';
import { useSettings } from './use-settings';

const format = useFormat();
const { settings, error, reload, save } = useSettings([
  'senderName',
  'senderAddress',
  'mainMailServer',
  'alternativeMailServer',
  'mailsPerMinute',
]);
const { data: queue, reload: reloadQueue } = useLoad(() => api.get('/mail'), { every: 5000 });
const testing = ref(false);
const to = ref(useSession().user!.email);
const sendTest = () => api.post('/mail/test', { body: { to: to.value } });
</script>

<template>
  <UiState v-if="!settings" :error @retry="reload" />
  <div v-else class="flex max-w-3xl flex-col gap-4">
    <template v-if="queue">
      <UiAlert :tone="queue.transport === 'inbox' ? 'warning' : 'info'">{{
        $t(`setup.transport.${queue.transport}`)
      }}</UiAlert>
      <UiAlert v-if="queue.delayedBy" tone="warning" :title="$t('setup.delayed')">{{ queue.delayedBy }}</UiAlert>
      <div class="grid gap-4 sm:grid-cols-3">
        <UiStat
          v-for="count in ['queued', 'sent', 'failed'] as const"
          :key="count"
          :label="$t(`setup.${count}`)"
          :value="format.number(queue[count])"
        />
      </div>
    </template>
    <UiCard :title="$t('setup.sending')">
      <UiForm :action="save" :guard="settings" :success-message="$t('ui.saved')" @done="reloadQueue">
        <div class="grid gap-4 sm:grid-cols-3">
          <UiInput v-model="settings.senderName" name="senderName" :label="$t('setup.senderName')" />
          <UiInput v-model="settings.senderAddress" name="senderAddress" :label="$t('setup.senderAddress')" required />
          <UiNumber
            v-model="settings.mailsPerMinute"
            name="mailsPerMinute"
            :label="$t('setup.rate')"
            min="1"
            required
          />
        </div>
        <MailServerFields v-model="settings.mainMailServer" name="mainMailServer" :label="$t('setup.mainServer')" />
        <MailServerFields
          v-model="settings.alternativeMailServer"
          name="alternativeMailServer"
          :label="$t('setup.alternativeServer')"
        />
        <UiCopy
          v-if="queue?.transport === 'mailjet'"
          :label="$t('setup.webhook')"
          :hint="$t('setup.webhookHint')"
          :value="queue.mailjetWebhookUrl"
        />
        <template #buttons
          ><UiButton :icon="Send" @click="testing = true">{{ $t('setup.testMail') }}</UiButton></template
        >
      </UiForm>
    </UiCard>
    <StopList />
    <UiFormDialog
      v-model:open="testing"
      :title="$t('setup.testMail')"
      :description="$t('setup.testHint')"
      :action="sendTest"
      :submit-label="$t('setup.send')"
      :success-message="$t('setup.testSent')"
    >
      <UiInput v-model="to" name="to" type="email" :label="$t('setup.to')" required />
    </UiFormDialog>
  </div>
</template>
