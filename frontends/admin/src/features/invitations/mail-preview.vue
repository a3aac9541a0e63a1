<script setup lang="ts">
import {
  api,
  UiButton,
  UiCard,
  UiFormDialog,
  UiInput,
  UiSelect,
  UiState,
  useLoad,
  useOptions,
  type ApiBody,
} from '@canvass/ui';
import { Send } from '@lucide/vue';
import { refDebounced } from '@vueuse/core';
import { computed, ref } from 'vue';
import MailView from '@/features/setup/mail-view.vue';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import { useSession } from '@/shell';

const KINDS = ['invitation', 'reminder', 'lastReminder'] as const;

const props = defineProps<{ wording: ApiBody<'post', '/surveys/{id}/invitations/preview'>; invitationId?: string }>();
const { id } = useCurrentSurvey();
const options = useOptions();
const kind = ref<(typeof KINDS)[number]>('invitation');
const body = computed(() => ({ ...props.wording, kind: kind.value, invitationId: props.invitationId }));
const settled = refDebounced(body, 400);
const {
  data: mail,
  error,
  reload,
} = useLoad(
  () => api.post('/surveys/{id}/invitations/preview', { path: { id }, body: { ...settled.value, fromEmail: '' } }),
  { watch: settled },
);

const testing = ref(false);
const to = ref(useSession().user!.email);
const sendTest = () =>
  api.post('/surveys/{id}/invitations/test', { path: { id }, body: { ...body.value, to: to.value } });
</script>

<template>
  <UiCard :title="$t('ui.preview')">
    <template #actions>
      <UiSelect
        v-model="kind"
        hide-label
        :label="$t('invitations.whichMail')"
        :options="options('invitations.kind', KINDS)"
      />
      <UiButton :icon="Send" @click="testing = true">{{ $t('setup.testMail') }}</UiButton>
    </template>
    <MailView v-if="mail" v-bind="mail" />
    <UiState v-else :error @retry="reload" />
    <UiFormDialog
      v-model:open="testing"
      :title="$t('setup.testMail')"
      :action="sendTest"
      :submit-label="$t('setup.send')"
      :success-message="$t('setup.testSent')"
    >
      <UiInput v-model="to" name="to" type="email" :label="$t('setup.to')" required />
    </UiFormDialog>
  </UiCard>
</template>
