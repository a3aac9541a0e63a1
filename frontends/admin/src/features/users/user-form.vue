<script setup lang="ts">
import { api, loadAll, UiButton, UiCheckbox, UiCheckboxes, UiForm, UiInput, useLoad } from '@canvass/ui';
import { reactive, ref } from 'vue';
import { useSession } from '@/shell';
import ProfileFields from '../profile/profile-fields.vue';
import NewPassword from '../sign-in/new-password.vue';
import type { ManagedUser } from './types';

const { user, groupId } = defineProps<{ user?: ManagedUser; groupId?: string }>();
const emit = defineEmits<{ saved: []; cancel: [] }>();
const me = useSession().user!;
const isMe = user?.id === me.id;

const login = ref('');
const password = ref('');
const { name = '', email = '', language = me.language, timeZone = me.timeZone } = user ?? {};
const profile = ref({ name, email, language, timeZone });
const account = reactive({
  superuser: user?.superuser ?? false,
  disabled: user?.disabled ?? false,
  groupIds: user ? [...user.groupIds] : groupId ? [groupId] : [],
});
const dropTwoFactor = ref(false);

const { data: groups } = useLoad(async () => {
  const all = await loadAll((cursor) => api.get('/groups', { query: { cursor } }));
  if (user) return all;
  if (!me.superuser && all.length === 1) account.groupIds = [all[0]!.id];
  const options = await api.get('/sign-in-options');
  if (profile.value.language === language) profile.value.language = options.language;
  return all;
});

async function save() {
  const body = { ...profile.value, ...account, password: password.value || undefined };
  const twoFactor = dropTwoFactor.value ? false : undefined;
  if (user) await api.patch('/users/{id}', { path: { id: user.id }, body: { ...body, twoFactor } });
  else await api.post('/users', { body: { ...body, login: login.value } });
  password.value = '';
  emit('saved');
}
</script>

<template>
  <UiForm
    :action="save"
    :guard="user && { profile, account }"
    :submit-label="user ? undefined : $t('ui.create')"
    :success-message="$t('ui.saved')"
    :align-end="!user"
  >
    <UiInput
      v-if="!user"
      v-model="login"
      name="login"
      :label="$t('signIn.login')"
      :hint="$t('users.loginHint')"
      autocomplete="off"
      required
    />
    <ProfileFields v-model="profile" />
    <div v-if="!isMe" class="grid gap-4 sm:grid-cols-2">
      <NewPassword v-model="password" :hint="$t(user ? 'users.keepPassword' : 'users.noPassword')" />
    </div>
    <UiCheckboxes
      v-if="groups?.length"
      v-model="account.groupIds"
      name="groupIds"
      inline
      :label="$t('users.groups')"
      :options="groups.map(({ id, name }) => ({ value: id, label: name }))"
    />
    <template v-if="!isMe">
      <UiCheckbox
        v-if="me.superuser"
        v-model="account.superuser"
        :label="$t('users.types.superuser')"
        :hint="$t('users.superuserHint')"
      />
      <UiCheckbox
        v-if="user"
        v-model="account.disabled"
        :label="$t('users.disabled')"
        :hint="$t('users.disabledHint')"
      />
      <UiCheckbox v-if="user?.twoFactor" v-model="dropTwoFactor" :label="$t('profile.turnOff')" />
    </template>
    <template v-if="!user" #buttons
      ><UiButton @click="emit('cancel')">{{ $t('ui.cancel') }}</UiButton></template
    ></UiForm
  >
</template>
