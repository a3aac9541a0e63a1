<script setup lang="ts">
import {
  api,
  UiButton,
  UiCard,
  UiDateTime,
  UiDisclosure,
  UiForm,
  UiInput,
  UiRadios,
  UiTextarea,
  useLoad,
} from '@canvass/ui';
import { Plus, X } from '@lucide/vue';
import { computed, reactive, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { useRouter } from 'vue-router';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import MailPreview from './mail-preview.vue';
import type { Invitation } from './types';

const MOST_REMINDERS = 5;
const WEEK_MS = 7 * 86_400_000;

const { invitation } = defineProps<{ invitation?: Invitation }>();
const { t } = useI18n();
const router = useRouter();
const { id: surveyId, survey } = useCurrentSurvey();
const suggested = (key: string) => t(`invitations.suggested.${key}`, { survey: survey.value.name });

const name = ref(invitation?.name ?? suggested('name'));
const wording = reactive({
  fromName: invitation?.fromName ?? '',
  fromEmail: invitation?.fromEmail ?? '',
  format: invitation?.format ?? 'text',
  subject: invitation?.subject ?? suggested('subject'),
  message: invitation?.message ?? suggested('message'),
  reminderSubject: invitation?.reminderSubject || suggested('reminderSubject'),
  reminderMessage: invitation?.reminderMessage || suggested('reminderMessage'),
  lastReminderSubject: invitation?.lastReminderSubject ?? '',
  lastReminderMessage: invitation?.lastReminderMessage ?? '',
  optOutText: invitation?.optOutText ?? suggested('optOut'),
});
const sendAt = ref(invitation?.sendAt ?? null);
const reminders = ref<(string | null)[]>([...(invitation?.reminders ?? [])]);

const { data: attributes } = useLoad(
  async () => invitation && api.get('/invitations/{id}/attributes', { path: { id: invitation.id } }),
);
const tags = computed(() =>
  ['NAME', 'EMAIL', 'LINK', 'OPTOUT', 'ID', 'KEY', ...(attributes.value?.items ?? [])]
    .map((tag) => `[${tag}]`)
    .join(' '),
);

function addReminder() {
  const after = new Date(reminders.value.at(-1) ?? sendAt.value ?? Date.now()).setSeconds(0, 0);
  reminders.value.push(new Date(after + WEEK_MS).toISOString());
}

async function save() {
  const body = {
    ...wording,
    name: name.value,
    sendAt: sendAt.value || null,
    reminders: reminders.value.flatMap((at) => at || []),
  };
  const { id } = await (invitation
    ? api.put('/invitations/{id}', { path: { id: invitation.id }, body })
    : api.post('/surveys/{id}/invitations', { path: { id: surveyId }, body }));
  await router.push(`/surveys/${surveyId}/invitations/${id}`);
}
</script>

<template>
  <div class="grid items-start gap-5 lg:grid-cols-2">
    <UiForm :action="save" :guard="{ name, wording, sendAt, reminders }">
      <UiCard :title="t('invitations.theMail')">
        <UiInput v-model="name" name="name" :label="t('ui.name')" :hint="t('invitations.nameHint')" required />
        <div class="grid gap-4 sm:grid-cols-2">
          <UiInput
            v-model="wording.fromName"
            name="fromName"
            :label="t('setup.senderName')"
            :placeholder="t('invitations.usualSender')"
          />
          <UiInput
            v-model="wording.fromEmail"
            name="fromEmail"
            type="email"
            :label="t('setup.senderAddress')"
            :placeholder="t('invitations.usualSender')"
          />
        </div>
        <UiInput v-model="wording.subject" name="subject" :label="t('setup.subject')" required />
        <UiTextarea
          v-model="wording.message"
          name="message"
          rows="9"
          :code="wording.format === 'html'"
          :label="t('invitations.message')"
          :hint="t('invitations.tags', { tags })"
          required
        />
        <UiRadios
          v-model="wording.format"
          inline
          :label="t('invitations.writtenAs')"
          :options="[
            { value: 'text', label: t('invitations.plainText') },
            { value: 'html', label: 'HTML' },
          ]"
        />
        <UiInput v-model="wording.optOutText" name="optOutText" :label="t('invitations.optOutText')" />
      </UiCard>
      <UiCard :title="t('invitations.schedule')">
        <UiDateTime
          v-model="sendAt"
          name="sendAt"
          :label="t('invitations.sendAt')"
          :hint="t('invitations.sendAtHint')"
        />
        <div v-for="(_, index) in reminders" :key="index" class="flex items-end gap-2">
          <div class="flex-1">
            <UiDateTime
              v-model="reminders[index]"
              :name="index ? undefined : 'reminders'"
              :label="t('invitations.reminderNumber', { number: index + 1 })"
            />
          </div>
          <UiButton
            :icon="X"
            :label="t('ui.removeNamed', { name: t('invitations.reminderNumber', { number: index + 1 }) })"
            @click="reminders.splice(index, 1)"
          />
        </div>
        <UiButton v-if="reminders.length < MOST_REMINDERS" :icon="Plus" class="self-start" @click="addReminder">{{
          t('invitations.addReminder')
        }}</UiButton>
        <UiInput v-model="wording.reminderSubject" name="reminderSubject" :label="t('invitations.reminderSubject')" />
        <UiTextarea
          v-model="wording.reminderMessage"
          name="reminderMessage"
          rows="6"
          :label="t('invitations.reminderMessage')"
        />
        <UiDisclosure v-if="reminders.length > 1" :title="t('invitations.ownLastText')">
          <UiInput
            v-model="wording.lastReminderSubject"
            name="lastReminderSubject"
            :label="t('invitations.lastSubject')"
          />
          <UiTextarea
            v-model="wording.lastReminderMessage"
            name="lastReminderMessage"
            rows="6"
            :label="t('invitations.lastMessage')"
          />
        </UiDisclosure>
      </UiCard>
      <template #buttons
        ><UiButton @click="router.back()">{{ t('ui.cancel') }}</UiButton></template
      >
    </UiForm>
    <MailPreview :wording :invitation-id="invitation?.id" class="lg:sticky lg:top-20" />
  </div>
</template>
