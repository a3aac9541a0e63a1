<script setup lang="ts">
import { api, UiInput, UiSelect, useLoad } from '@canvass/ui';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';

defineProps<{ label: string; error?: string }>();
/** A tag such as "de" or "pt-BR". */
const tag = defineModel<string>({ required: true });
const { locale } = useI18n();
const { data } = useLoad(() =>
  api.get('/built-in-dropdowns/{list}', { path: { list: 'languages' }, query: { language: locale.value } }),
);

const language = computed({ get: () => tag.value.split('-')[0]!, set: (code) => (tag.value = code) });
const region = computed({
  get: () => tag.value.split('-').slice(1).join('-'),
  set: (code) =>
    (tag.value = code ? `${language.value}-${code.length <= 2 ? code.toUpperCase() : code}` : language.value),
});
const options = computed(() => {
  const known = (data.value?.choices ?? []).map(({ code, label }) => ({ value: code, label }));
  return known.some(({ value }) => value === language.value)
    ? known
    : [{ value: language.value, label: language.value }, ...known];
});
</script>

<template>
  <div class="grid grid-cols-[2fr_1fr] gap-4">
    <UiSelect v-model="language" name="language" :label :options :error />
    <UiInput v-model="region" :label="$t('surveys.region')" :hint="$t('surveys.regionHint')" maxlength="12" />
  </div>
</template>
