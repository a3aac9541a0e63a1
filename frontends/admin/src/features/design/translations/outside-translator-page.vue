<script setup lang="ts">
import { api, UiAlert, UiButton, UiPage, UiState, useErrorText, useFormat, useLoad } from '@canvass/ui';
import { Languages } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { reactive, ref } from 'vue';
import { useRoute } from 'vue-router';
import TranslationSheet from './translation-sheet.vue';

const ROUTE = '/surveys/{id}/outside-translation/{language}';
const { params, hash } = useRoute();
const language = String(params.language);
const options = { path: params, headers: { 'X-Translator-Key': hash.slice(1) } };
const format = useFormat();
const errorText = useErrorText();
const { data: sheet, error, reload } = useLoad(() => api.get(ROUTE, options));

/** A text stays here until the server has it, so a failed save loses nothing. */
const unsaved = reactive(new Map<string, string>());
const failure = ref<unknown>();
let queue = Promise.resolve();

async function sendUnsaved() {
  if (!unsaved.size) return;
  const texts = Object.fromEntries(unsaved);
  try {
    sheet.value = await api.patch(ROUTE, { ...options, body: { texts } });
    for (const [key, text] of Object.entries(texts)) if (unsaved.get(key) === text) unsaved.delete(key);
    failure.value = undefined;
  } catch (thrown) {
    failure.value = thrown;
  }
}
const save = () => (queue = queue.then(sendUnsaved));

function translate(key: string, text: string) {
  unsaved.set(key, text);
  void save();
}
useEventListener('beforeunload', (event) => {
  (document.activeElement as HTMLElement | null)?.blur();
  if (unsaved.size) event.preventDefault();
});
</script>

<template>
  <div class="mx-auto max-w-7xl p-4 md:p-8">
    <UiPage
      :icon="Languages"
      :title="sheet?.name ?? $t('design.pages.translate')"
      :description="
        sheet && `${format.language(sheet.from)} → ${format.language(language)}. ${$t('translations.hint')}`
      "
    >
      <template v-if="sheet" #actions
        ><span class="text-muted" role="status">{{
          $t(unsaved.size ? 'draft.state.saving' : 'ui.saved')
        }}</span></template
      >
      <UiState v-if="!sheet" :error @retry="reload" />
      <TranslationSheet v-else :texts="sheet.texts" :from="sheet.from" :language @translate="translate" />
      <UiAlert v-if="failure" class="sticky bottom-4 shadow-lg" tone="danger" :title="$t('draft.state.failed')">
        {{ errorText(failure) }}
        <template #actions
          ><UiButton size="sm" @click="save">{{ $t('ui.retry') }}</UiButton></template
        >
      </UiAlert>
    </UiPage>
  </div>
</template>
