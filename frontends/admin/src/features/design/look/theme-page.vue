<script setup lang="ts">
import { questionsOf, plainText, THEMES, type Theme } from '@canvass/survey';
import { UiCard, UiColor, UiDisclosure, UiInput, UiNumber, UiSelect, useOptions } from '@canvass/ui';
import { computed } from 'vue';
import ImageField from '../../files/image-field.vue';
import TextFileField from '../../files/text-file-field.vue';
import DraftFields from '../draft/draft-fields.vue';
import { useDraft } from '../draft/draft';
import WithPreview from './with-preview.vue';

/** The page, card and accent colours that stand for each theme. */
const SWATCHES: Record<Theme, string[]> = {
  canvas: ['#f3f4f8', '#ffffff', '#4a44d4'],
  ocean: ['#e6f2f7', '#ffffff', '#086c94'],
  forest: ['#edf3ea', '#ffffff', '#256b3d'],
  sunset: ['#fdf0e7', '#ffffff', '#a8470f'],
  paper: ['#f2eee4', '#fffdf8', '#34435e'],
  midnight: ['#0d1220', '#171e31', '#8fb0ff'],
  contrast: ['#ffffff', '#ffffff', '#0026a8'],
};

const { survey } = useDraft();
const options = useOptions();
const look = computed(() => survey.value.look);
</script>

<template>
  <WithPreview>
    <DraftFields path="look">
      <UiCard :title="$t('look.theme')">
        <div
          role="radiogroup"
          :aria-label="$t('look.theme')"
          class="grid grid-cols-[repeat(auto-fill,minmax(7.5rem,1fr))] gap-3"
        >
          <label
            v-for="theme in THEMES"
            :key="theme"
            class="has-checked:border-accent has-checked:ring-accent cursor-pointer overflow-hidden rounded-xl border has-checked:ring-1"
          >
            <span class="block p-3" :style="{ background: SWATCHES[theme][0] }">
              <span
                class="flex h-11 items-end rounded-md border border-black/15 p-2"
                :style="{ background: SWATCHES[theme][1] }"
                ><span class="h-3 w-9 rounded" :style="{ background: SWATCHES[theme][2] }"
              /></span>
            </span>
            <span class="flex items-center gap-2 border-t px-3 py-2"
              ><input v-model="look.theme" type="radio" name="theme" :value="theme" class="size-4" />{{
                $t(`look.themes.${theme}`)
              }}</span
            >
          </label>
        </div>
        <div class="field-grid">
          <ImageField v-model="look.logo" :label="$t('look.logo')" />
          <UiColor v-model="look.accentColor" :label="$t('look.accent')" />
          <UiColor v-model="look.backgroundColor" :label="$t('look.background')" />
        </div>
      </UiCard>
      <UiCard :title="$t('look.layout')">
        <div class="grid gap-4 @md:grid-cols-2">
          <UiNumber
            v-model="look.width"
            name="width"
            min="160"
            :label="$t('look.width')"
            :placeholder="$t('ui.default')"
          />
          <UiSelect
            v-model="look.columns"
            :label="$t('look.columns')"
            :options="[1, 2, 3].map((value) => ({ value, label: String(value) }))"
          />
          <UiSelect
            v-model="look.numbering"
            :label="$t('look.numbering')"
            :options="options('look.numberings', ['default', 'none', 'custom'])"
          />
          <UiSelect
            v-if="survey.kind === 'survey'"
            v-model="look.progress"
            :label="$t('look.progress')"
            :options="options('look.progresses', ['percent', 'count', 'none'])"
          />
        </div>
        <UiDisclosure v-if="look.numbering === 'custom'" :title="$t('look.customNumbers')">
          <div v-for="question in questionsOf(survey)" :key="question.code" class="flex items-center gap-3">
            <UiInput
              v-model="question.number"
              class="w-20 shrink-0"
              hide-label
              maxlength="20"
              :label="`${$t('question.number')}: ${plainText(question.text)}`"
            />
            <span class="truncate">{{ plainText(question.text) }}</span>
          </div>
        </UiDisclosure>
      </UiCard>
      <UiCard :title="$t('look.ownDesign')">
        <TextFileField v-model="look.css" kind="css" name="css" :label="$t('look.css')" :hint="$t('look.cssHint')" />
        <TextFileField
          v-if="survey.kind === 'survey'"
          v-model="look.template"
          kind="template"
          name="template"
          :label="$t('look.template')"
          :hint="$t('look.templateHint', { tag: '<survey>' })"
        />
      </UiCard>
    </DraftFields>
  </WithPreview>
</template>
