<script setup lang="ts">
import { api } from '@canvass/ui';
import BankButtons from './bank-buttons.vue';

/** Goes under the editor of a header or footer, to fill it from a saved one or to save it. */
const { type } = defineProps<{ type: 'header' | 'footer' }>();
const html = defineModel<string>();

const load = async (id: string) => (html.value = (await api.get(`/${type}s/{id}`, { path: { id } })).html);
const save = (name: string) => api.post(`/${type}s`, { body: { name, html: html.value ?? '' } });
</script>

<template>
  <BankButtons :type :load :save="html ? save : undefined" />
</template>
