<script setup lang="ts">
import { api, download, notify, UiCheckbox, UiFormDialog, UiInput, UiSelect, useOptions } from '@canvass/ui';
import { reactive, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { useSession } from '@/shell';
import type { Owner } from './types';

const FORMATS = {
  comma: { format: 'csv', delimiter: ',' },
  semicolon: { format: 'csv', delimiter: ';' },
  tab: { format: 'csv', delimiter: '\t' },
  other: { format: 'csv' },
  xlsx: { format: 'xlsx' },
};

const props = defineProps<{ owner: Owner; only: string; selections?: readonly string[] }>();
const emit = defineEmits<{ close: [] }>();
const { t } = useI18n();
const options = useOptions();
const choices = reactive({ only: props.only, links: Boolean(props.selections), delimiter: '|' });
const format = ref<keyof typeof FORMATS>('comma');
const byMail = ref(false);
const to = ref(useSession().user!.email);

async function run() {
  const route = `${props.owner.root}/invitees/export` as const;
  const request = { path: { id: props.owner.id }, query: { ...choices, ...FORMATS[format.value] } };
  if (!byMail.value) return download(route, request);
  await api.post(route, { ...request, body: { to: to.value } });
  notify(t('invitations.onItsWay'));
}
</script>

<template>
  <UiFormDialog
    open
    :title="t('invitations.exportTitle')"
    :action="run"
    :submit-label="t(byMail ? 'setup.send' : 'ui.download')"
    @update:open="emit('close')"
  >
    <UiSelect
      v-if="selections"
      v-model="choices.only"
      :label="t('invitations.only.label')"
      :options="options('invitations.only', selections)"
    />
    <UiSelect
      v-model="format"
      :label="t('invitations.format.label')"
      :options="options('invitations.format', Object.keys(FORMATS) as (typeof format)[])"
    />
    <UiInput
      v-if="format === 'other'"
      v-model="choices.delimiter"
      name="delimiter"
      :label="t('invitations.separator')"
      maxlength="3"
      required
    />
    <UiCheckbox v-if="selections" v-model="choices.links" :label="t('invitations.withLinks')" />
    <UiCheckbox v-model="byMail" :label="t('invitations.byMail')" />
    <UiInput v-if="byMail" v-model="to" name="to" type="email" :label="t('setup.to')" required />
  </UiFormDialog>
</template>
