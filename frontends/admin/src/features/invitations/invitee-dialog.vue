<script setup lang="ts">
import { api, UiButton, UiFormDialog, UiInput } from '@canvass/ui';
import { Plus, X } from '@lucide/vue';
import { reactive } from 'vue';
import type { Invitee, Owner } from './types';

const { owner, invitee } = defineProps<{ owner: Owner; invitee: Invitee }>();
const emit = defineEmits<{ saved: []; close: [] }>();
const person = reactive({ email: invitee.email, name: invitee.name });
const attributes = reactive(Object.entries(invitee.attributes));

async function save() {
  const body = { ...person, attributes: Object.fromEntries(attributes.filter(([name]) => name)) };
  await api.patch(`${owner.root}/invitees/{inviteeId}`, { path: { id: owner.id, inviteeId: invitee.id }, body });
  emit('saved');
}
</script>

<template>
  <UiFormDialog
    open
    :title="invitee.email"
    :action="save"
    :success-message="$t('ui.saved')"
    @update:open="emit('close')"
  >
    <UiInput v-model="person.email" name="email" :label="$t('profile.email')" required />
    <UiInput v-model="person.name" name="name" :label="$t('ui.name')" />
    <div v-for="(attribute, index) in attributes" :key="index" class="grid grid-cols-[1fr_1fr_auto] items-end gap-2">
      <UiInput v-model="attribute[0]" :label="$t('invitations.attribute')" :hide-label="index > 0" />
      <UiInput
        v-model="attribute[1]"
        :name="`attributes.${attribute[0]}`"
        :label="$t('ui.condition.value')"
        :hide-label="index > 0"
      />
      <UiButton :icon="X" :label="$t('ui.removeNamed', { name: attribute[0] })" @click="attributes.splice(index, 1)" />
    </div>
    <UiButton :icon="Plus" class="self-start" @click="attributes.push(['', ''])">{{
      $t('invitations.addAttribute')
    }}</UiButton>
  </UiFormDialog>
</template>
