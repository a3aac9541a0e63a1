<script setup lang="ts">
import { api, UiAlert, UiForm, UiInput } from '@canvass/ui';
import { computed, ref, watch } from 'vue';
import { RouterLink, useRoute } from 'vue-router';
import EntranceCard from './entrance-card.vue';
import NewPassword from './new-password.vue';

const route = useRoute();
const token = computed(() => route.hash.slice(1));
const login = ref('');
const password = ref('');
const done = ref(false);
watch(token, () => (done.value = false));

const ask = () => api.post('/password-resets', { body: { login: login.value } });
const choose = () => api.post('/password-resets/confirm', { body: { token: token.value, password: password.value } });
</script>

<template>
  <EntranceCard :title="$t('signIn.resetTitle')">
    <UiAlert v-if="done" tone="success">{{ $t(token ? 'signIn.changed' : 'signIn.mailed') }}</UiAlert>
    <UiForm v-else-if="token" :action="choose" :submit-label="$t('signIn.choose')" @done="done = true">
      <NewPassword v-model="password" required />
    </UiForm>
    <UiForm v-else :action="ask" :submit-label="$t('signIn.sendLink')" @done="done = true">
      <UiInput v-model="login" name="login" :label="$t('signIn.loginOrEmail')" autocomplete="username" required />
    </UiForm>
    <RouterLink to="/sign-in" class="link self-center py-1">{{ $t('signIn.back') }}</RouterLink>
  </EntranceCard>
</template>
