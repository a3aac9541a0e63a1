<script setup lang="ts">
import { newSection, type Section } from '@canvass/survey';
import { UiButton, UiDialog, UiSearch } from '@canvass/ui';
import { LibraryBig, Plus, SeparatorHorizontal, Shuffle } from '@lucide/vue';
import { computed, inject, nextTick, ref, useTemplateRef, watch } from 'vue';
import { VueDraggable } from 'vue-draggable-plus';
import FromLibraryDialog from '../../libraries/from-library-dialog.vue';
import { currentSurveyKey } from '../../surveys/current-survey';
import { useDraft } from '../draft/draft';
import OutlineItem from './outline-item.vue';
import { useSelection } from './selection';
import { stepQuestion } from './structure';
import TypeGallery from './type-gallery.vue';

const SEARCH_FROM = 15;
const { survey, editable, findings } = useDraft();
const current = inject(currentSurveyKey, undefined);
const selection = useSelection();
const list = useTemplateRef('list');
const dialog = ref<'add' | 'library'>();
const search = ref('');

const faulty = computed(
  () => new Set(findings.value.filter(({ severity }) => severity === 'error').map(({ question }) => question)),
);
/** For each section, how many questions come before it, and the page that it starts, if it starts one. */
const layout = computed(() => {
  let [questions, page] = [0, 0];
  return survey.value.sections.map((section, index) => {
    const before = questions;
    questions += section.questions.length;
    return { before, page: index === 0 || section.pageBreak ? ++page : undefined, upTo: questions };
  });
});

function addSection() {
  const section: Section = newSection(survey.value);
  survey.value.sections.push(section);
  selection.select({ section: section.code });
}

const selectedItem = () => list.value?.querySelector<HTMLElement>('[aria-current=true]');
watch(
  () => selection.question,
  () => selectedItem()?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);

async function step(code: string, by: 1 | -1) {
  if (!editable) return;
  stepQuestion(survey.value, code, by);
  selection.select({ question: code });
  await nextTick();
  selectedItem()?.focus();
}
</script>

<template>
  <nav :aria-label="$t('editor.outline')" class="card flex max-h-96 flex-col md:max-h-none">
    <UiSearch
      v-if="(layout.at(-1)?.upTo ?? 0) >= SEARCH_FROM"
      v-model="search"
      class="m-2 mb-0"
      :label="$t('editor.find')"
    />
    <div ref="list" class="relative flex-1 overflow-y-auto p-2">
      <div
        v-for="(section, s) in survey.sections"
        :key="section.code"
        :class="{ 'mt-2 border-t pt-2': s && section.pageBreak }"
      >
        <button
          type="button"
          class="text-muted hover:bg-subtle aria-[current=true]:bg-accent-soft aria-[current=true]:text-accent flex h-8 w-full items-center gap-1.5 rounded-lg px-2 text-xs font-semibold"
          :aria-current="selection.section === section.code"
          @click="selection.select({ section: section.code })"
        >
          <span class="truncate">{{
            [
              layout[s]?.page ? $t('ui.page', { page: layout[s].page }) : !section.title && $t('section.title'),
              section.title,
            ]
              .filter(Boolean)
              .join(' · ')
          }}</span>
          <Shuffle v-if="section.shuffle" class="size-3 shrink-0" />
        </button>
        <VueDraggable
          v-model="section.questions"
          group="questions"
          class="min-h-3"
          :disabled="!editable"
          :animation="120"
          :delay="200"
          :delay-on-touch-only="true"
          :force-fallback="true"
          :fallback-tolerance="4"
        >
          <OutlineItem
            v-for="(question, q) in section.questions"
            :key="question.code"
            :question
            :number="layout[s]!.before + q + 1"
            :search
            :current="selection.question === question.code"
            :faulty="faulty.has(question.code)"
            @step="step"
          />
        </VueDraggable>
      </div>
    </div>
    <div v-if="editable || current?.can('Mbl')" class="flex gap-1 border-t p-2">
      <template v-if="editable">
        <UiButton class="flex-1" :icon="Plus" @click="dialog = 'add'">{{ $t('editor.addQuestion') }}</UiButton>
        <UiButton
          v-if="current"
          variant="ghost"
          :icon="SeparatorHorizontal"
          :label="$t('editor.addSection')"
          @click="addSection" /><UiButton
          v-if="current"
          variant="ghost"
          :icon="LibraryBig"
          :label="$t('libraries.addFrom')"
          @click="dialog = 'library'" /></template
      ><UiButton v-else class="flex-1" :icon="LibraryBig" @click="dialog = 'library'">{{
        $t('libraries.addFrom')
      }}</UiButton>
    </div>
    <UiDialog
      v-if="dialog === 'add'"
      open
      size="lg"
      :title="$t('editor.addQuestion')"
      @update:open="dialog = undefined"
    >
      <TypeGallery @added="dialog = undefined" />
    </UiDialog>
    <FromLibraryDialog v-if="dialog === 'library'" @update:open="dialog = undefined" />
  </nav>
</template>
