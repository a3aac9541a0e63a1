<script setup lang="ts">
import {
  api,
  attempt,
  confirmDelete,
  UiButton,
  UiCard,
  UiCopy,
  UiFormDialog,
  UiInput,
  UiTable,
  usePaged,
} from '@canvass/ui';
import { Plus, Trash2 } from '@lucide/vue';
import { ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { useCurrentSurvey } from '@/features/surveys/current-survey';

const { t } = useI18n();
const { id } = useCurrentSurvey();
const list = usePaged(() => api.get('/surveys/{id}/interviewers', { path: { id } }));
const adding = ref(false);
const email = ref('');

async function add() {
  await api.post('/surveys/{id}/interviewers', { path: { id }, body: { email: email.value } });
  email.value = '';
  await list.reload();
}

async function remove(interviewerId: string, name: string) {
  if (!(await confirmDelete(name, t('invitations.linkStops')))) return;
  await api.delete('/surveys/{id}/interviewers/{interviewerId}', { path: { id, interviewerId } });
  await list.reload();
}
</script>

<template>
  <UiCard :title="t('invitations.interviewers')" :description="t('invitations.interviewersHint')" flush>
    <template #actions
      ><UiButton :icon="Plus" @click="adding = true">{{ t('invitations.addInterviewer') }}</UiButton></template
    >
    <UiTable
      plain
      :label="t('invitations.interviewers')"
      :list
      :empty="t('invitations.noInterviewers')"
      :empty-hint="t('invitations.noInterviewersHint')"
      :columns="[
        { key: 'email', label: t('profile.email') },
        { key: 'url', label: t('invitations.link') },
      ]"
    >
      <template #url="{ row }"
        ><UiCopy hide-label :label="t('invitations.linkOf', { name: row.email })" :value="row.url"
      /></template>
      <template #actions="{ row }">
        <UiButton
          variant="ghost"
          size="sm"
          :icon="Trash2"
          :label="t('ui.removeNamed', { name: row.email })"
          @click="attempt(() => remove(row.id, row.email))"
        />
      </template>
    </UiTable>
    <UiFormDialog
      v-model:open="adding"
      :title="t('invitations.addInterviewer')"
      :action="add"
      :submit-label="t('ui.add')"
    >
      <UiInput v-model="email" name="email" type="email" :label="t('profile.email')" required />
    </UiFormDialog>
  </UiCard>
</template>
