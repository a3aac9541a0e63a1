<script setup lang="ts">
import {
  confirm,
  api,
  attempt,
  UiButton,
  UiCheckbox,
  UiCopy,
  UiDialog,
  UiForm,
  UiInput,
  UiTextarea,
  useFormat,
  type ApiItem,
} from '@canvass/ui';
import { reactive } from 'vue';
import { useI18n } from 'vue-i18n';
import { useCurrentSurvey } from '../../surveys/current-survey';
import { useDraft } from '../draft/draft';

const ROUTE = '/surveys/{id}/translators/{language}';
const props = defineProps<{ language: string; translator?: ApiItem<'/surveys/{id}/translators'> }>();
const emit = defineEmits<{ changed: [] }>();
const { flush } = useDraft();
const { t } = useI18n();
const format = useFormat();
const path = { id: useCurrentSurvey().id, language: props.language };
const form = reactive({
  name: props.translator?.name ?? '',
  email: props.translator?.email ?? '',
  send: false,
  message: '',
});

async function save() {
  if (!(await flush())) throw new Error(t('publish.notSaved'));
  await api.put(ROUTE, { path, body: form });
  emit('changed');
}
async function end() {
  const action = t('translations.endLink');
  if (await confirm({ title: action, message: t('translations.endLinkHint'), action }))
    await attempt(() => api.delete(ROUTE, { path }).then(() => emit('changed')), t('translations.linkEnded'));
}
</script>

<template>
  <UiDialog
    open
    :title="`${$t('translations.translator')}: ${format.language(language)}`"
    :description="$t('translations.translatorHint')"
  >
    <UiForm
      :action="save"
      :submit-label="$t(translator ? 'ui.save' : 'translations.makeLink')"
      :success-message="$t(form.send ? 'translations.linkSent' : 'ui.saved')"
    >
      <div class="field-grid">
        <UiInput v-model="form.name" name="name" :label="$t('ui.name')" />
        <UiInput v-model="form.email" name="email" type="email" :label="$t('translations.email')" />
      </div>
      <UiCheckbox v-model="form.send" :label="$t('translations.send')" />
      <UiTextarea v-if="form.send" v-model="form.message" name="message" :label="$t('translations.message')" />
      <UiCopy v-if="translator" :label="$t('translations.link')" :value="translator.url" />
      <template #buttons
        ><UiButton v-if="translator" @click="end">{{ $t('translations.endLink') }}</UiButton></template
      >
    </UiForm>
  </UiDialog>
</template>
