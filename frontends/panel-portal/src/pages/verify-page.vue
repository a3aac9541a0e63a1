<script setup lang="ts">
import { api, UiCard, UiForm } from '@canvass/ui';
import { useRoute, useRouter } from 'vue-router';
import { linkHeld, path, usePortal } from '../portal';

const token = useRoute().hash.slice(1);
const router = useRouter();
const portal = usePortal();

// On a press and not on arrival, since mail scanners open links.
async function verify() {
  if (!(await linkHeld(api.post('/panels/{id}/verifications', { path, body: { token } }))))
    return router.replace(portal.me ? '/account?notice=stale-link' : '/sign-in?notice=stale-confirmation');
  await portal.load();
  await router.replace(Object.keys(portal.me?.profile ?? {}).length ? '/account' : '/profile');
}
</script>

<template>
  <UiCard>
    <UiForm :action="verify" :submit-label="$t('portal.agree')">
      <p class="whitespace-pre-wrap">{{ portal.panel!.consentText }}</p>
    </UiForm>
  </UiCard>
</template>
