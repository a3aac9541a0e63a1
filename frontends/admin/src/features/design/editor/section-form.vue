<script setup lang="ts">
import { UiButton, UiCheckbox, UiColor, UiDisclosure, UiInput, UiSelect, useOptions } from '@canvass/ui';
import { ArrowDown, ArrowUp, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import DraftFields from '../draft/draft-fields.vue';
import { useDraft } from '../draft/draft';
import RichField from '../fields/rich-field.vue';
import { joinSection, moved } from './structure';

const props = defineProps<{ index: number }>();
const { survey } = useDraft();
const options = useOptions();
const section = computed(() => survey.value.sections[props.index]!);
const move = (by: number) => (survey.value.sections = moved(survey.value.sections, props.index, props.index + by));
</script>

<template>
  <section :aria-label="$t('section.title')" class="card @container p-5">
    <DraftFields :path="`sections.${index}`">
      <div class="flex items-center">
        <h2 class="flex-1 text-base font-semibold">{{ $t('section.title') }}</h2>
        <UiButton
          variant="ghost"
          size="sm"
          :icon="ArrowUp"
          :label="$t('ui.moveUp')"
          :disabled="!index"
          @click="move(-1)"
        />
        <UiButton
          variant="ghost"
          size="sm"
          :icon="ArrowDown"
          :label="$t('ui.moveDown')"
          :disabled="index === survey.sections.length - 1"
          @click="move(1)"
        />
        <UiButton
          variant="ghost"
          size="sm"
          :icon="Trash2"
          :label="$t('section.remove')"
          :disabled="!index && section.questions.length > 0"
          @click="joinSection(survey, index)"
        />
      </div>
      <UiInput v-model="section.title" name="title" :label="$t('section.heading')" />
      <template v-if="survey.kind === 'survey'">
        <UiCheckbox v-if="index" v-model="section.pageBreak" :label="$t('section.pageBreak')" />
        <UiCheckbox v-else v-model="survey.settings.introductionPage" :label="$t('look.introductionPage')" />
      </template>
      <UiCheckbox v-model="section.shuffle" :label="$t('section.shuffle')" />
      <RichField v-model="section.text" name="text" :label="$t('section.text')" />
      <RichField v-model="section.textAfter" name="textAfter" :label="$t('section.textAfter')" />
      <UiDisclosure :title="$t('design.pages.look')">
        <div class="field-grid">
          <UiColor v-model="section.look.titleColor" :label="$t('section.titleColor')" />
          <UiColor v-model="section.look.backgroundColor" :label="$t('look.background')" />
          <UiSelect
            v-model="section.look.titleSize"
            :label="$t('section.titleSize')"
            :placeholder="$t('ui.default')"
            :options="options('section.sizes', ['small', 'medium', 'large'])"
          />
          <UiSelect
            v-model="section.look.align"
            :label="$t('section.align')"
            :placeholder="$t('ui.default')"
            :options="options('section.aligns', ['start', 'center', 'end'])"
          />
        </div>
      </UiDisclosure>
    </DraftFields>
  </section>
</template>
