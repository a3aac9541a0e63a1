<script setup lang="ts">
import { UiCard, UiForm, UiInput, UiProfileFields } from '@canvass/ui';
import { reactive } from 'vue';
import { usePortal } from '../portal';

const portal = usePortal();
const edited = reactive({ name: portal.me!.name, profile: { ...portal.me!.profile } });
</script>

<template>
  <p class="text-muted">{{ $t('portal.profileHint') }}</p>
  <UiCard>
    <UiForm :action="() => portal.change(edited)" :guard="edited" :success-message="$t('ui.saved')" class="gap-6">
      <UiInput v-model="edited.name" name="name" autocomplete="name" :label="$t('ui.name')" required />
      <UiProfileFields v-model="edited.profile" :panel="portal.panel!" />
    </UiForm>
  </UiCard>
</template>
