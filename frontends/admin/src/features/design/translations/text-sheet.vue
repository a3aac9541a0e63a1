<script setup lang="ts" generic="Entry extends { key: string; text: string; question?: string; section?: string }">
import { UiButton, UiEmpty, UiSearch } from '@canvass/ui';
import { computed, ref, watch } from 'vue';
import { useI18n } from 'vue-i18n';

const AT_ONCE = 300;
const props = defineProps<{ texts: Entry[] }>();
defineSlots<{ default(row: { entry: Entry; label: string }): unknown; filters?(): unknown }>();
const { t, te } = useI18n();
const search = ref('');
const limit = ref(AT_ONCE);
watch(search, () => (limit.value = AT_ONCE));

const matching = computed(() =>
  props.texts.filter(({ text, question }) =>
    `${question ?? ''} ${text}`.toLowerCase().includes(search.value.toLowerCase()),
  ),
);
const groups = computed(() => {
  const runs: { title: string; entries: Entry[] }[] = [];
  for (const entry of matching.value.slice(0, limit.value)) {
    const title = entry.question
      ? `${t('editor.form')} ${entry.question}`
      : t(entry.section ? 'section.title' : 'translations.general');
    if (runs.at(-1)?.title !== title) runs.push({ title, entries: [] });
    runs.at(-1)!.entries.push(entry);
  }
  return runs;
});

/** Says what a text is from its key, such as "question.q1.choices.yes.label". */
function roleOf({ key, question, section }: Entry) {
  const parts = key.split('.').slice(question || section ? 2 : 0);
  const words = parts.filter((part, index) => index === 0 || part !== 'label');
  return words
    .map((part) => (te(`translations.parts.${part}`, 'en') ? t(`translations.parts.${part}`) : part))
    .join(' · ');
}
</script>

<template>
  <div class="flex flex-wrap items-center gap-4">
    <UiSearch v-model="search" class="w-72" :label="$t('translations.search')" />
    <slot name="filters" />
  </div>
  <UiEmpty v-if="!groups.length" class="card" :title="$t('ui.noMatches')" />
  <div v-for="{ title, entries } in groups" :key="entries[0]!.key" class="card flex flex-col gap-3 p-4">
    <p class="font-semibold">{{ title }}</p>
    <div v-for="entry in entries" :key="entry.key" class="grid gap-x-4 gap-y-1 lg:grid-cols-[10rem_minmax(0,1fr)]">
      <p class="text-muted text-xs wrap-anywhere lg:pt-2.5">{{ roleOf(entry) }}</p>
      <slot :entry :label="`${title}: ${roleOf(entry)}`" />
    </div>
  </div>
  <UiButton v-if="matching.length > limit" class="self-center" @click="limit += AT_ONCE">{{
    $t('translations.more', { count: matching.length - limit })
  }}</UiButton>
</template>
