<script setup lang="ts">
import { UiInput } from '@canvass/ui';
import { ref, useTemplateRef, watch, watchPostEffect } from 'vue';
import { useI18n } from 'vue-i18n';

defineProps<{ required?: boolean; hint?: string }>();
const password = defineModel<string>({ required: true });
const repeated = ref('');
const { t } = useI18n();
const second = useTemplateRef('second');

watch(password, (typed) => typed || (repeated.value = ''));
// The browser then refuses to submit the form, and says why beside the field.
watchPostEffect(() => {
  const complaint = repeated.value === password.value ? '' : t('signIn.differs');
  second.value?.querySelector('input')?.setCustomValidity(complaint);
});
</script>

<template>
  <UiInput
    v-model="password"
    name="password"
    type="password"
    :label="t('signIn.newPassword')"
    :hint="hint ?? t('signIn.passwordHint')"
    autocomplete="new-password"
    :required
  />
  <div ref="second">
    <UiInput v-model="repeated" type="password" :label="t('signIn.repeat')" autocomplete="new-password" />
  </div>
</template>
