<script setup lang="ts">
import { UiEmpty } from '@canvass/ui';
import { ListPlus } from '@lucide/vue';
import { useMediaQuery } from '@vueuse/core';
import { computed } from 'vue';
import { useDraft } from '../draft/draft';
import LivePreview from './live-preview.vue';
import QuestionForm from './question-form.vue';
import SectionForm from './section-form.vue';
import { provideSelection } from './selection';
import { placeOf } from './structure';
import SurveyOutline from './survey-outline.vue';
import TypeGallery from './type-gallery.vue';

const draft = useDraft();
const selection = provideSelection(draft);
const roomForPreview = useMediaQuery('(min-width: 75rem)');
const place = computed(() => placeOf(draft.survey.value, selection.question));
const sectionIndex = computed(() => draft.survey.value.sections.findIndex(({ code }) => code === selection.section));
const PANE = 'md:sticky md:top-4 md:h-[calc(100dvh-12.5rem)] md:min-h-96';
</script>

<template>
  <div
    class="grid items-start gap-4 md:grid-cols-[16rem_minmax(0,1fr)]"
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
