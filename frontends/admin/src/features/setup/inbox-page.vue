<script setup lang="ts">
import {
  api,
  attempt,
  confirm,
  saveFile,
  UiAlert,
  UiButton,
  UiDialog,
  UiTable,
  useFormat,
  usePaged,
  type ApiResult,
} from '@canvass/ui';
import { Paperclip } from '@lucide/vue';
import { ref } from 'vue';
import { useI18n } from 'vue-i18n';
import MailView from './mail-view.vue';

const { t } = useI18n();
const format = useFormat();
const list = usePaged((cursor) => api.get('/mail/inbox', { query: { cursor } }), { every: 3000 });
const mail = ref<ApiResult<'get', '/mail/inbox/{id}'>>();
const open = async (id: string) => (mail.value = await api.get('/mail/inbox/{id}', { path: { id } }));
const saveAttachment = (name: string, base64: string) =>
  saveFile(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]), name);

async function empty() {
  if (!(await confirm({ title: t('setup.emptyInbox'), message: t('ui.irreversible'), action: t('ui.delete') }))) return;
  await api.delete('/mail/inbox');
  await list.reload();
}
</script>

<template>
  <UiAlert>
    {{ t('setup.inboxHint') }}
    <template v-if="list.items?.length" #actions
      ><UiButton size="sm" @click="attempt(empty)">{{ t('setup.emptyInbox') }}</UiButton></template
    >
  </UiAlert>
  <UiTable
    :label="t('setup.inbox')"
    :list
    :empty="t('setup.noMail')"
    :empty-hint="$t('setup.noMailHint')"
    :columns="[
      { key: 'subject', label: t('setup.subject') },
      { key: 'to', label: t('setup.to') },
      { key: 'at', label: t('setup.when') },
    ]"
  >
    <template #subject="{ row }"
      ><button class="row-link" @click="attempt(() => open(row.id))">
        {{ row.subject }}
      </button></template
    >
    <template #at="{ row }">{{ format.dateTime(row.at) }}</template>
  </UiTable>
  <UiDialog
    v-if="mail"
    open
    size="lg"
    :title="mail.to"
    :description="t('setup.from', { name: mail.fromName, address: mail.from })"
    @update:open="mail = undefined"
  >
    <MailView :subject="mail.subject" :text="mail.text" :html="mail.html" />
    <template v-if="mail.attachments.length" #footer>
      <UiButton
        v-for="{ name, base64 } in mail.attachments"
        :key="name"
        :icon="Paperclip"
        @click="saveAttachment(name, base64)"
        >{{ name }}</UiButton
      >
    </template>
  </UiDialog>
</template>
