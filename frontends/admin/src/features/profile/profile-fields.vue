<script setup lang="ts">
import { UiInput, UiSelect, useFormat } from '@canvass/ui';
import { computed } from 'vue';
import { languages } from '@/i18n/i18n';

const profile = defineModel<{ name: string; email: string; language: string; timeZone: string }>({ required: true });
const format = useFormat();
const zones = computed(() =>
  [...new Set(['UTC', profile.value.timeZone, ...Intl.supportedValuesOf('timeZone')])].map((value) => ({
    value,
    label: value.replaceAll('_', ' '),
  })),
);
</script>

<template>
  <div class="grid gap-4 sm:grid-cols-2">
    <UiInput v-model="profile.name" name="name" :label="$t('profile.name')" />
    <UiInput v-model="profile.email" name="email" type="email" :label="$t('profile.email')" />
    <UiSelect
      v-model="profile.language"
      name="language"
      :label="$t('profile.language')"
      :hint="profile.language === 'en' ? undefined : $t('profile.modelTranslated')"
      :options="languages.map((value) => ({ value, label: format.language(value) }))"
    />
    <UiSelect v-model="profile.timeZone" name="timeZone" :label="$t('profile.timeZone')" :options="zones" />
  </div>
</template>
