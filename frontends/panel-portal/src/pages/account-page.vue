<script setup lang="ts">
import { api, attempt, confirm, download, UiButton, UiCard, UiFormDialog, UiInput, useFormat } from '@canvass/ui';
import { computed, reactive, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { useRouter } from 'vue-router';
import { path, usePortal } from '../portal';
import FormNotice from './form-notice.vue';

const { t } = useI18n();
const format = useFormat();
const router = useRouter();
const portal = usePortal();
const subscribed = computed(() => portal.me?.status === 'active');
const consent = computed(() => portal.me?.consents.at(-1));
const changing = ref<'email' | 'password'>();
const typed = reactive({ email: '', password: '', currentPassword: '' });

async function change() {
  const { email, password, currentPassword } = typed;
  if (changing.value === 'email') await api.post('/panels/{id}/me/email', { path, body: { email, currentPassword } });
  else await api.post('/panels/{id}/me/password', { path, body: { password, currentPassword } });
  Object.assign(typed, { email: '', password: '', currentPassword: '' });
}

async function erase() {
  if (
    !(await confirm({ title: t('portal.erase'), message: t('portal.eraseHint'), action: t('ui.delete'), always: true }))
  )
    return;
  await api.delete('/panels/{id}/me', { path });
  await router.replace('/sign-in?notice=deleted');
  portal.me = undefined;
  portal.email = '';
}
</script>

<template>
  <FormNotice />
  <UiCard :title="t('portal.credentials')" :description="portal.me?.email">
    <div class="flex flex-wrap gap-2">
      <UiButton v-for="what in ['email', 'password'] as const" :key="what" @click="changing = what">{{
        t(`portal.change.${what}`)
      }}</UiButton>
    </div>
  </UiCard>
  <UiCard :title="t('portal.invitations')" :description="t(subscribed ? 'portal.subscribed' : 'portal.unsubscribed')">
    <p v-if="subscribed && consent" class="text-muted">
      {{ t('portal.consented', { date: format.dateTime(consent.at), text: consent.text }) }}
    </p>
    <p v-else class="whitespace-pre-wrap">{{ portal.panel!.consentText }}</p>
    <UiButton class="self-start" @click="attempt(() => portal.change({ subscribed: !subscribed }))">{{
      t(subscribed ? 'portal.unsubscribe' : 'portal.subscribe')
    }}</UiButton>
  </UiCard>
  <UiCard :title="t('portal.yourData')">
    <div class="flex flex-wrap gap-2">
      <UiButton @click="attempt(() => download('/panels/{id}/me/data', { path }))">{{ t('portal.download') }}</UiButton>
      <UiButton variant="danger" @click="attempt(erase)">{{ t('portal.erase') }}</UiButton>
    </div>
  </UiCard>
  <UiFormDialog
    v-if="changing"
    open
    :title="t(`portal.change.${changing}`)"
    :action="change"
    :success-message="t(changing === 'email' ? 'portal.notice.mailed' : 'ui.saved')"
    @update:open="changing = undefined"
  >
    <UiInput
      v-if="changing === 'email'"
      v-model="typed.email"
      name="email"
      type="email"
      autocomplete="email"
      :label="t('portal.newEmail')"
      required
    />
    <UiInput
      v-else
      v-model="typed.password"
      name="password"
      type="password"
      autocomplete="new-password"
      :label="t('portal.newPassword')"
      :hint="t('portal.passwordHint')"
      required
    />
    <UiInput
      v-model="typed.currentPassword"
      name="currentPassword"
      type="password"
      autocomplete="current-password"
      :label="t('portal.currentPassword')"
      required
    />
  </UiFormDialog>
</template>
