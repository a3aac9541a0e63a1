<script setup lang="ts">
import { brokenTags, listTexts, setText, type SurveyText } from '@canvass/survey';
import { UiButton, UiPage } from '@canvass/ui';
import { RotateCcw } from '@lucide/vue';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';
import { useDraft } from '../draft/draft';
import TextCell from '../translations/text-cell.vue';
import TextSheet from '../translations/text-sheet.vue';

const { settled, editable, replace } = useDraft();
const { t } = useI18n();
const texts = computed(() => listTexts(settled.value));
const atFirst = new Map(texts.value.map(({ key, text }) => [key, text]));
const change = ({ key }: SurveyText, text: string) => replace((survey) => setText(survey, key, text));

function check(before: string, text: string) {
  if (!text.trim()) return t('look.emptyText');
  const broken = brokenTags(before, text).filter((tag) => tag.startsWith('<<'));
  return broken.length ? t('translations.brokenTags', { tags: broken.join(' ') }) : undefined;
}
</script>

<template>
  <UiPage :title="$t('design.pages.quickEdit')" :description="$t('look.quickEditHint')">
    <TextSheet v-slot="{ entry, label }" :texts>
      <div class="flex items-start gap-1">
        <TextCell
          :rich-original="entry.rich ? entry.text : undefined"
          class="flex-1"
          :label
          :text="entry.text"
          :disabled="!editable"
          :check="(text) => check(entry.text, text)"
          @commit="change(entry, $event)"
        />
        <UiButton
          variant="ghost"
          :class="{ invisible: (atFirst.get(entry.key) ?? entry.text) === entry.text }"
          :icon="RotateCcw"
          :label="$t('look.restoreText')"
          @click="change(entry, atFirst.get(entry.key)!)"
        />
      </div>
    </TextSheet>
  </UiPage>
</template>
