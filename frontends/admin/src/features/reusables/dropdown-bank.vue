<script setup lang="ts">
import type { Choice } from '@canvass/survey';
import { api } from '@canvass/ui';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';
import BankButtons from './bank-buttons.vue';

const props = defineProps<{ language: string }>();
const choices = defineModel<Choice[]>({ required: true });
const { t } = useI18n();

const load = async (id: string) => (choices.value = (await api.get('/dropdowns/{id}', { path: { id } })).choices);
const save = (name: string) => api.post('/dropdowns', { body: { name, choices: choices.value } });
const builtIn = computed(() =>
  ['countries', 'languages'].map((list) => ({
    label: t(`reusables.${list}`),
    action: async () =>
      (choices.value = (
        await api.get('/built-in-dropdowns/{list}', { path: { list }, query: { language: props.language } })
      ).choices),
  })),
);
</script>

<template>
  <BankButtons type="dropdown" :built-in :load :save="choices.length ? save : undefined" />
</template>
