<script setup lang="ts">
import { UiEmpty } from '@canvass/ui';
import { ListPlus } from '@lucide/vue';
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef, watch, watchEffect } from 'vue';
import { useDraft } from '../draft/draft';
import LivePreview from './live-preview.vue';
import QuestionForm from './question-form.vue';
import SectionForm from './section-form.vue';
import { provideSelection } from './selection';
import { placeOf } from './structure';
import SurveyOutline from './survey-outline.vue';
import TypeGallery from './type-gallery.vue';

const WIDTH_FOR_THREE_PANES = 1120;
const draft = useDraft();
const selection = provideSelection(draft);
const root = useTemplateRef('root');
const { width } = useElementSize(root);
const roomForPreview = computed(() => width.value >= WIDTH_FOR_THREE_PANES);
watch(
  () => selection.visit,
  () => (root.value?.getBoundingClientRect().top ?? 0) < 0 && root.value?.scrollIntoView(),
);
const place = computed(() => placeOf(draft.survey.value, selection.question));
const sectionIndex = computed(() => draft.survey.value.sections.findIndex(({ code }) => code === selection.section));
watchEffect((onCleanup) => {
  draft.openSection.value = place.value?.section.code ?? selection.section;
  onCleanup(() => (draft.openSection.value = undefined));
});
const PANE = 'md:sticky md:top-4 md:h-[calc(100dvh-12.5rem)] md:min-h-96';
</script>

<template>
  <div
    ref="root"
    class="grid scroll-mt-4 items-start gap-4 md:grid-cols-[16rem_minmax(0,1fr)]"
    :class="{ 'grid-cols-[17rem_minmax(0,1fr)_minmax(23rem,28%)]!': roomForPreview }"
  >
    <SurveyOutline :class="PANE" />
    <QuestionForm v-if="place" :key="selection.visit" :place />
    <SectionForm v-else-if="sectionIndex >= 0" :key="-selection.visit" :index="sectionIndex" />
    <div v-else class="card p-5">
      <UiEmpty
        :icon="ListPlus"
        :title="$t('editor.empty')"
        :description="draft.editable ? $t('editor.emptyHint') : undefined"
      />
      <TypeGallery v-if="draft.editable" />
    </div>
    <LivePreview v-if="roomForPreview" :class="PANE" :question="selection.question" />
  </div>
</template>
