<script setup lang="ts">
import { api, attempt, confirm, UiButton, UiCard, UiCopy, UiFormDialog, UiInput, UiNumber, UiTable } from '@canvass/ui';
import { useFormat, usePaged } from '@canvass/ui';
import { Plus } from '@lucide/vue';
import { reactive, ref } from 'vue';
import { useI18n } from 'vue-i18n';

const { t } = useI18n();
const format = useFormat();
const list = usePaged((cursor) => api.get('/me/tokens', { query: { cursor } }));
const adding = ref(false);
const body = reactive({ name: '', expiresInDays: 90 });
const created = ref('');

async function create() {
  created.value = (await api.post('/me/tokens', { body })).token;
  await list.reload();
}

async function revoke({ id, name }: { id: string; name: string }) {
  if (!(await confirm({ title: t('profile.revokeNamed', { name }), action: t('users.revoke') }))) return;
  await api.delete('/me/tokens/{id}', { path: { id } });
  created.value = '';
  await list.reload();
}
</script>

<template>
  <UiCard :title="t('profile.tokens')" :description="t('profile.tokensHint')" flush>
    <template #actions
      ><UiButton :icon="Plus" @click="adding = true">{{ t('profile.newToken') }}</UiButton></template
    >
    <div v-if="created" class="px-5 pb-4">
      <UiCopy :label="t('profile.yourToken')" :hint="t('profile.shownOnce')" :value="created" />
    </div>
    <UiTable
      plain
      :label="t('profile.tokens')"
      :list
      :empty="t('profile.noTokens')"
      :empty-hint="$t('profile.noTokensHint')"
      :columns="[
        { key: 'name', label: t('ui.name') },
        { key: 'lastUsedAt', label: t('profile.lastUsed') },
        { key: 'expiresAt', label: t('profile.expires') },
      ]"
    >
      <template #lastUsedAt="{ row }">{{
        row.lastUsedAt ? format.dateTime(row.lastUsedAt) : t('users.never')
      }}</template>
      <template #expiresAt="{ row }">{{ format.date(row.expiresAt) }}</template>
      <template #actions="{ row }"
        ><UiButton size="sm" @click="attempt(() => revoke(row))">{{ t('users.revoke') }}</UiButton></template
      >
    </UiTable>
    <UiFormDialog v-model:open="adding" :title="t('profile.newToken')" :action="create" :submit-label="t('ui.create')">
      <UiInput v-model="body.name" name="name" :label="t('ui.name')" required />
      <UiNumber
        v-model="body.expiresInDays"
        name="expiresInDays"
        :label="t('profile.days')"
        min="1"
        max="3650"
        required
      />
    </UiFormDialog>
  </UiCard>
</template>
