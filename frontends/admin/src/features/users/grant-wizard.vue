<script setup lang="ts">
import {
  api,
  notify,
  UiAlert,
  UiButton,
  UiCheckboxes,
  UiDialog,
  UiForm,
  UiRadios,
  UiSearch,
  UiState,
  useLoad,
  useOptions,
} from '@canvass/ui';
import { computed, ref, watch } from 'vue';
import { useI18n } from 'vue-i18n';
import { useSession } from '@/shell';
import type { Grant, ManagedUser, Permission } from './types';

const { users } = defineProps<{ users: ManagedUser[] }>();
const emit = defineEmits<{ close: []; granted: [] }>();
const { t } = useI18n();
const options = useOptions();
const session = useSession();

const TYPES = [
  'survey',
  'folder',
  'library',
  'libraries',
  'group',
  'dropdown',
  'header',
  'footer',
  'invitee-list',
] as const;
const types = session.user!.superuser ? [...TYPES, 'superuser' as const] : TYPES;
const step = ref<'type' | 'resources' | 'permissions'>('type');
const type = ref<Grant['type'] | 'superuser'>('survey');
const search = ref('');
const resourceIds = ref<string[]>([]);
const permissions = ref<Permission[]>([]);
const seen = new Map<string, Grant>();
watch(type, () => ((resourceIds.value = []), (permissions.value = []), (search.value = '')));

async function find() {
  if (type.value === 'superuser' || step.value === 'type') return undefined;
  const { items } = await api.get('/grantable', { query: { type: type.value, search: search.value } });
  for (const item of items) seen.set(item.id, item);
  return items;
}
const { data: resources, error, reload } = useLoad(find, { watch: [step, search] });

const offered = computed(() =>
  resourceIds.value
    .map((id) => seen.get(id)!.permissions)
    .reduce((common, held) => common.filter((permission) => held.includes(permission))),
);
const last = computed(() => step.value === 'permissions');
const blocked = computed(() => {
  if (step.value === 'type' || type.value === 'superuser') return false;
  return !(last.value ? permissions : resourceIds).value.length;
});

async function advance() {
  if (!last.value)
    return void (step.value = step.value === 'type' && type.value !== 'superuser' ? 'resources' : 'permissions');
  const userIds = users.map(({ id }) => id);
  if (type.value === 'superuser') {
    for (const id of userIds) await api.patch('/users/{id}', { path: { id }, body: { superuser: true } });
  } else {
    await api.post('/grants', {
      body: { userIds, type: type.value, resourceIds: resourceIds.value, permissions: permissions.value },
    });
  }
  notify(t('users.granted'));
  emit('granted');
  emit('close');
}
</script>

<template>
  <UiDialog
    open
    :title="t('users.grant')"
    :description="t('users.grantTo', { names: users.map(({ login }) => login).join(', ') })"
    @update:open="emit('close')"
  >
    <UiForm v-slot="{ busy }" :action="advance" bare>
      <UiRadios
        v-if="step === 'type'"
        v-model="type"
        :label="t('users.onWhat')"
        :options="options('users.types', types)"
      />
      <template v-else-if="step === 'resources'">
        <UiSearch v-model="search" :label="t('ui.search')" />
        <UiState v-if="!resources" :error @retry="reload" />
        <p v-else-if="!resources.length" class="text-muted">{{ t('users.nothingGrantable') }}</p>
        <UiCheckboxes
          v-else
          v-model="resourceIds"
          :label="t('users.which')"
          :options="resources.map(({ id, name, place }) => ({ value: id, label: name, hint: place }))"
        />
      </template>
      <UiAlert v-else-if="type === 'superuser'" tone="warning">{{ t('users.superuserHint') }}</UiAlert>
      <UiCheckboxes
        v-else
        v-model="permissions"
        :label="t('users.may')"
        :options="
          offered.map((value) => ({
            value,
            label: t(`users.permission.${value}`),
            hint: t(`users.permissionHint.${value}`),
          }))
        "
      />
      <div class="flex justify-end gap-2">
        <UiButton v-if="step !== 'type'" @click="step = last && type !== 'superuser' ? 'resources' : 'type'">{{
          t('ui.back')
        }}</UiButton>
        <UiButton type="submit" variant="primary" :busy :disabled="blocked">{{
          t(last ? 'users.grantNow' : 'ui.next')
        }}</UiButton>
      </div>
    </UiForm>
  </UiDialog>
</template>
