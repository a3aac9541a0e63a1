<script setup lang="ts">
import { brokenTags, IN_TEXT_TAG, plainText, type TranslatedText } from '@canvass/survey';
import { UiBadge, UiButton, UiCheckbox, UiProgress } from '@canvass/ui';
import { ArrowRight, Check } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import TextCell from './text-cell.vue';
import TextSheet from './text-sheet.vue';

type Entry = Omit<TranslatedText, 'path' | 'brokenTags'>;

const TONES = { missing: 'neutral', outdated: 'warning', current: 'success' } as const;
const props = defineProps<{ texts: Entry[]; from: string; language: string; readonly?: boolean }>();
defineEmits<{ translate: [key: string, text: string] }>();
const { t } = useI18n();

const pending = () => props.texts.filter(({ status }) => status !== 'current');
/** Fixed when the filter is turned on, so that a text stays in view once it is done. */
const only = ref<Set<string>>();
const shown = computed(() => props.texts.filter(({ key }) => only.value?.has(key) ?? true));
const done = computed(() => props.texts.length - pending().length);

/** Markup is left out, but an in-text tag must be seen to be kept. */
const readable = (html: string) =>
  plainText(html.replace(IN_TEXT_TAG, '\u0001$1\u0002')).replaceAll('\u0001', '<<#').replaceAll('\u0002', '#>>');

function tagError(original: string, translation: string) {
  const broken = translation.trim() ? brokenTags(original, translation) : [];
  return broken.length ? t('translations.brokenTags', { tags: broken.join(' ') }) : undefined;
}
</script>

<template>
  <TextSheet :texts="shown">
    <template #filters>
      <UiCheckbox
        :label="$t('translations.onlyPending')"
        :model-value="Boolean(only)"
        @update:model-value="only = $event ? new Set(pending().map(({ key }) => key)) : undefined"
      />
      <span class="text-muted ms-auto">{{ $t('translations.progress', { done, total: texts.length }) }}</span>
      <UiProgress class="w-32" :label="$t('translations.status.current')" :value="done" :max="texts.length" />
    </template>
    <template #default="{ entry, label }">
      <div class="grid items-start gap-2 md:grid-cols-[minmax(0,1fr)_auto_minmax(0,1fr)_8.5rem]">
        <p :lang="from" dir="auto" class="bg-canvas min-h-9 rounded-lg px-3 py-2 wrap-anywhere whitespace-pre-wrap">
          {{ entry.rich ? readable(entry.text) : entry.text }}
        </p>
        <UiButton
          variant="ghost"
          :icon="ArrowRight"
          :label="`${$t('translations.copyOriginal')}: ${label}`"
          :disabled="readonly"
          @click="$emit('translate', entry.key, entry.text)"
        />
        <TextCell
          :rich-original="entry.rich ? entry.text : undefined"
          :label
          :lang="language"
          :text="entry.translation"
          :disabled="readonly"
          :check="(text) => tagError(entry.text, text)"
          @commit="$emit('translate', entry.key, $event)"
        />
        <div class="flex min-h-9 items-center">
          <UiBadge :tone="TONES[entry.status]">{{ $t(`translations.status.${entry.status}`) }}</UiBadge>
          <UiButton
            v-if="entry.status === 'outdated' && !readonly"
            variant="ghost"
            size="sm"
            :icon="Check"
            :label="$t('translations.stillRight')"
            @click="$emit('translate', entry.key, entry.translation)"
          />
        </div>
      </div>
    </template>
  </TextSheet>
</template>
