<script setup lang="ts">
import { UiDialog, useLoad } from '@canvass/ui';
import { refDebounced } from '@vueuse/core';
import { computed, ref, useId, watch } from 'vue';
import { useI18n } from 'vue-i18n';
import { useRoute, useRouter } from 'vue-router';
import type { SearchHit } from './feature';
import { useRecentItems } from './recent';
import { features } from './registry';
import { useLinks } from './use-links';

const emit = defineEmits<{ close: [] }>();
const { t } = useI18n();
const router = useRouter();
const { surveyId } = useRoute().params;
const id = useId();
const text = ref('');
const active = ref(0);
const recent = useRecentItems();
const pages = useLinks('menu', 'resourceTabs', 'commands', 'accountMenu');
const surveyTabs = features
  .flatMap((feature) => (surveyId && feature.surveyTabs) || [])
  .filter((tab) => tab.visible?.() ?? true)
  .map((tab) => ({ label: t(tab.label), to: `/surveys/${surveyId}/${tab.path}`, detail: t('shell.thisSurvey') }));

const settled = refDebounced(text, 150);
const { data: found } = useLoad(
  async () =>
    (
      await Promise.all(features.map(({ search }) => (settled.value.trim() && search?.(settled.value.trim())) || []))
    ).flat(),
  { watch: settled },
);

const hits = computed(() => {
  const known: SearchHit[] = [
    ...recent.items.map((item) => ({ ...item, detail: t('shell.recent') })),
    ...surveyTabs,
    ...pages.value,
  ];
  const wanted = text.value.trim().toLowerCase();
  const all = [...known, ...(found.value ?? [])].filter(({ label }) => label.toLowerCase().includes(wanted));
  return [...new Map(all.map((hit) => [hit.to, hit])).values()].slice(0, 10);
});
watch(text, () => (active.value = 0));

const step = (by: number) => (active.value = (active.value + by + hits.value.length) % hits.value.length || 0);

function go(hit?: SearchHit) {
  if (!hit) return;
  emit('close');
  void router.push(hit.to);
}
</script>

<template>
  <UiDialog open :title="$t('shell.goTo')" @update:open="$emit('close')">
    <input
      v-model="text"
      class="control"
      role="combobox"
      :aria-expanded="hits.length > 0"
      :aria-controls="id"
      :aria-activedescendant="hits[active] && `${id}-${active}`"
      :aria-label="$t('shell.paletteHint')"
      :placeholder="$t('shell.paletteHint')"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
      @keydown.enter.prevent="go(hits[active])"
    />
    <ul v-show="hits.length" :id role="listbox" :aria-label="$t('shell.goTo')">
      <li
        v-for="(hit, index) in hits"
        :id="`${id}-${index}`"
        :key="hit.to"
        role="option"
        :aria-selected="index === active"
        class="option aria-selected:bg-subtle"
        @pointermove="active = index"
        @click="go(hit)"
      >
        <span class="flex-1 truncate">{{ hit.label }}</span>
        <span class="text-muted truncate text-xs">{{ hit.detail }}</span>
      </li>
    </ul>
    <p v-if="!hits.length" class="text-muted text-center" role="status">{{ $t('ui.noMatches') }}</p>
  </UiDialog>
</template>
