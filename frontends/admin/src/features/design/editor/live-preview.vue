<script setup lang="ts">
import { languagesOf, questionsOf } from '@canvass/survey';
import { request, UiButton, UiEmpty, UiSelect, UiState, useFormat, useLoad } from '@canvass/ui';
import { ExternalLink, Eye, Monitor, Smartphone } from '@lucide/vue';
import { useElementSize } from '@vueuse/core';
import { computed, ref, useTemplateRef } from 'vue';
import { useDraft } from '../draft/draft';

const WIDTHS = { phone: 375, desktop: 1024 };
const props = defineProps<{ question?: string; version?: number; startOn?: 'phone' | 'desktop' }>();
const { route, stored } = useDraft();
const format = useFormat();
const device = ref(props.startOn ?? 'phone');
const scope = ref<'question' | 'survey'>('question');
const language = ref<string>();
const { width, height } = useElementSize(useTemplateRef('stage'));

/** The preview is the real thing, so it shows what has been saved. */
const saved = computed(() => stored.value.survey);
const question = computed(() => (scope.value === 'question' ? props.question : undefined));
const isShowable = computed(
  () => props.version || questionsOf(saved.value).some(({ code }) => code === (question.value ?? code)),
);
const { data, error, reload } = useLoad(
  async () =>
    isShowable.value
      ? request<{ path: string }>('post', `${route}/preview`, {
          body: { question: question.value, version: props.version },
        })
      : undefined,
  { watch: [() => stored.value.tag, question] },
);
const address = computed(() => data.value && data.value.path + (language.value ? `&lang=${language.value}` : ''));

/** The page that has loaded stays in view until the next one has, so that typing does not make the preview flash. */
const loaded = ref<string>();
const frames = computed(() => [...new Set([loaded.value, address.value])].filter((src) => src !== undefined));

const frame = computed(() => {
  const wanted = device.value === 'phone' ? WIDTHS.phone : Math.max(WIDTHS.desktop, width.value);
  const scale = Math.min(1, width.value / wanted) || 1;
  const left = Math.max(0, width.value - wanted) / 2;
  return { width: `${wanted}px`, height: `${height.value / scale}px`, left: `${left}px`, transform: `scale(${scale})` };
});
</script>

<template>
  <section :aria-label="$t('editor.livePreview')" class="card flex flex-col overflow-hidden">
    <div class="flex items-center gap-1 border-b p-2">
      <UiSelect
        v-if="props.question"
        v-model="scope"
        hide-label
        :label="$t('editor.previewOf')"
        :options="[
          { value: 'question', label: $t('editor.thisQuestion') },
          { value: 'survey', label: $t('editor.wholeSurvey') },
        ]"
      />
      <UiSelect
        v-if="languagesOf(saved).length > 1"
        v-model="language"
        hide-label
        :label="$t('surveys.language')"
        :placeholder="format.language(saved.language)"
        :options="
          languagesOf(saved)
            .slice(1)
            .map((value) => ({ value, label: format.language(value) }))
        "
      />
      <UiButton
        class="ms-auto"
        variant="ghost"
        size="sm"
        :icon="Smartphone"
        :label="$t('editor.phone')"
        :aria-pressed="device === 'phone'"
        @click="device = 'phone'"
      />
      <UiButton
        variant="ghost"
        size="sm"
        :icon="Monitor"
        :label="$t('editor.desktop')"
        :aria-pressed="device === 'desktop'"
        @click="device = 'desktop'"
      />
      <UiButton
        v-if="address"
        variant="ghost"
        size="sm"
        :icon="ExternalLink"
        :label="$t('editor.newTab')"
        :href="address"
        target="_blank"
      />
    </div>
    <div ref="stage" class="bg-subtle relative flex-1 overflow-hidden">
      <div v-if="error" class="p-4"><UiState :error @retry="reload" /></div>
      <UiEmpty v-else-if="!isShowable && !props.question" :icon="Eye" :title="$t('editor.nothingToPreview')" />
      <template v-else>
        <div v-if="!loaded" class="p-4"><UiState /></div>
        <iframe
          v-for="src in frames"
          :key="src"
          :src
          :title="$t('ui.preview')"
          class="absolute top-0 max-w-none origin-top-left bg-white"
          :class="{ invisible: src !== loaded }"
          :style="frame"
          @load="loaded = src"
        />
      </template>
    </div>
  </section>
</template>
