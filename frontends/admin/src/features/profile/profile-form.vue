<script setup lang="ts">
import {
  api,
  UiCard,
  UiCheckbox,
  UiDisclosure,
  UiForm,
  UiInput,
  UiRadios,
  useOptions,
  type ApiResult,
} from '@canvass/ui';
import { ref } from 'vue';
import { useSession } from '@/shell';
import NewPassword from '../sign-in/new-password.vue';
import ProfileFields from './profile-fields.vue';

const { me } = defineProps<{ me: ApiResult<'get', '/me'> }>();
const emit = defineEmits<{ saved: [] }>();
const options = useOptions();
const session = useSession();
const profile = ref({ name: me.name, email: me.email, language: me.language, timeZone: me.timeZone });
const preferences = ref({ ...me.preferences });
const password = ref('');
const currentPassword = ref('');
const CONFIRMATIONS = ['inline', 'dialog', 'none'] as const;

async function save() {
  const passwords = { password: password.value || undefined, currentPassword: currentPassword.value || undefined };
  await api.patch('/me', { body: { ...profile.value, preferences: preferences.value, ...passwords } });
  password.value = currentPassword.value = '';
  await session.load();
  emit('saved');
}
</script>

<template>
  <UiCard>
    <UiForm :action="save" :guard="{ profile, preferences }" :success-message="$t('ui.saved')">
      <ProfileFields v-model="profile" />
      <UiCheckbox v-model="preferences.warnings" :label="$t('profile.warnings')" />
      <UiCheckbox v-model="preferences.information" :label="$t('profile.information')" />
      <UiRadios
        v-model="preferences.confirmations"
        inline
        :label="$t('profile.confirmations.label')"
        :options="options('profile.confirmations', CONFIRMATIONS)"
      />
      <UiDisclosure :title="$t('profile.changePassword')"><NewPassword v-model="password" /></UiDisclosure>
      <UiInput
        v-if="me.hasPassword && (password || profile.email !== me.email)"
        v-model="currentPassword"
        name="currentPassword"
        type="password"
        autocomplete="current-password"
        :label="$t('profile.currentPassword')"
        required
      />
    </UiForm>
  </UiCard>
</template>
