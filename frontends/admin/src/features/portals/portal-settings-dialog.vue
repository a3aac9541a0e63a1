<script setup lang="ts">
import {
  PORTAL_ACCESS,
  PORTAL_COLORS,
  PORTAL_TEMPLATES,
  type PortalColor,
  type PortalTemplate,
} from '@canvass/reports/portal';
import { api, UiFormDialog, UiInput, UiRadios, UiSelect, useFormat, useOptions } from '@canvass/ui';
import { reactive } from 'vue';
import type { Portal } from './portal';

const emit = defineEmits<{ close: [] }>();
const portal = defineModel<Portal>({ required: true });
const format = useFormat();
const { id, name, heading, template, color, language, access } = portal.value;
const form = reactive({ name, heading, template, color, language, access, password: '' });
const options = useOptions();

async function save() {
  portal.value = await api.patch('/portals/{id}', {
    path: { id },
    body: { ...form, password: form.password || undefined },
  });
}
</script>

<template>
  <UiFormDialog open :title="$t('portals.settings')" :action="save" @update:open="emit('close')">
    <UiInput
      v-model="form.name"
      name="name"
      :label="$t('ui.name')"
      :hint="$t('reports.settings.descriptionHint')"
      required
    />
    <UiInput v-model="form.heading" name="heading" :label="$t('reports.texts.heading')" />
    <div class="grid gap-4 sm:grid-cols-3">
      <UiSelect
        v-model="form.template"
        :label="$t('reports.settings.template')"
        :options="options('portals.templates', Object.keys(PORTAL_TEMPLATES) as PortalTemplate[])"
      />
      <UiSelect
        v-model="form.color"
        :label="$t('portals.color')"
        :options="options('portals.colors', Object.keys(PORTAL_COLORS) as PortalColor[])"
      />
      <UiSelect
        v-model="form.language"
        :label="$t('reports.settings.language')"
        :options="(['en', 'de'] as const).map((value) => ({ value, label: format.language(value) }))"
      />
    </div>
    <UiRadios
      v-model="form.access"
      :label="$t('portals.access')"
      :options="
        options('portals.accesses', PORTAL_ACCESS).map((one) => ({
          ...one,
          hint: $t(`portals.accessHints.${one.value}`),
        }))
      "
    />
    <UiInput
      v-if="form.access === 'password'"
      v-model="form.password"
      name="password"
      type="password"
      autocomplete="new-password"
      :label="$t('portals.password')"
      :hint="$t(portal.hasPassword ? 'portals.passwordKept' : 'portals.passwordHint')"
    />
  </UiFormDialog>
</template>
