<script setup lang="ts">
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import { api, UiButton, UiCopy, UiDialog, UiFormDialog, UiInput, UiTextarea, type ApiResult } from '@canvass/ui';
import { ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { useResponseName, type ResponseItem } from './response';

const { responses } = defineProps<{ responses: ResponseItem[] }>();
const emit = defineEmits<{ close: []; reopened: [] }>();

const { id } = useCurrentSurvey();
const { t } = useI18n();
const recipients = ref(
  responses.map((response) => ({ id: response.id, email: response.attributes['invitee.email'] ?? '' })),
);
const subject = ref(t('responses.reopen.defaultSubject'));
const message = ref(`${t('responses.reopen.defaultMessage')}\n\n{0}`);
const reopened = ref<ApiResult<'post', '/surveys/{id}/responses/reopen'>['items']>();

const responseName = useResponseName();
const nameOf = (responseId: string) => responseName(responses.find((response) => response.id === responseId)!);

async function reopen() {
  const chosen = recipients.value.map((recipient) => ({ ...recipient, email: recipient.email?.trim() || undefined }));
  const body = { responses: chosen, subject: subject.value, message: message.value };
  reopened.value = (await api.post('/surveys/{id}/responses/reopen', { path: { id }, body })).items;
  emit('reopened');
}
</script>

<template>
  <UiDialog v-if="reopened" open :title="$t('responses.reopen.done')" @update:open="emit('close')">
    <div class="grid gap-4">
      <UiCopy
        v-for="item in reopened"
        :key="item.id"
        :label="$t('responses.reopen.link', { name: nameOf(item.id) })"
        :value="item.url"
        :hint="
          item.mailedTo ? $t('responses.reopen.mailed', { email: item.mailedTo }) : $t('responses.reopen.notMailed')
        "
      />
    </div>
    <template #footer
      ><UiButton variant="primary" @click="emit('close')">{{ $t('ui.done') }}</UiButton></template
    >
  </UiDialog>
  <UiFormDialog
    v-else
    open
    :title="$t('responses.reopen.title')"
    :action="reopen"
    :submit-label="$t('responses.reopen.submit')"
    @update:open="reopened || emit('close')"
  >
    <p class="text-muted">{{ $t('responses.reopen.hint') }}</p>
    <UiInput
      v-for="(recipient, index) in recipients"
      :key="recipient.id"
      v-model="recipient.email"
      :name="`responses.${index}.email`"
      type="email"
      :label="$t('responses.reopen.email', { name: nameOf(recipient.id) })"
    />
    <UiInput v-model="subject" name="subject" :label="$t('responses.reopen.subject')" required />
    <UiTextarea
      v-model="message"
      name="message"
      :label="$t('responses.reopen.message')"
      :hint="$t('responses.reopen.messageHint')"
      required
    />
  </UiFormDialog>
</template>
