<script setup lang="ts">
import { codeSchema, codesOf, questionsOf, renameCode, type Question } from '@canvass/survey';
import { UiCheckbox, UiDisclosure, UiInput, UiSelect, useOptions } from '@canvass/ui';
import { useDraft } from '../draft/draft';
import { useSelection } from '../editor/selection';
import CodeInput from '../fields/code-input.vue';
import MessageFields from '../fields/message-fields.vue';
import RichField from '../fields/rich-field.vue';

const question = defineModel<Question>({ required: true });
const { survey, publishedCodes, replace } = useDraft();
const selection = useSelection();
const options = useOptions();

function rename(code: string) {
  replace((current) => renameCode(current, question.value.code, code));
  selection.question = code;
}
</script>

<template>
  <UiDisclosure :title="$t('fields.ownMessages')"><MessageFields :model-value="question.messages" /></UiDisclosure>
  <UiDisclosure :title="$t('question.advanced')">
    <div class="field-grid">
      <CodeInput
        :code="question.code"
        :label="$t('question.code')"
        :hint="$t('question.codeHint')"
        :schema="codeSchema"
        :taken="() => codesOf(questionsOf(survey))"
        :published="publishedCodes()"
        @rename="rename"
      />
      <UiInput
        v-model="question.customId"
        name="customId"
        :label="$t('question.customId')"
        :hint="$t('question.customIdHint')"
      />
    </div>
    <div class="field-grid">
      <UiSelect
        v-model="question.layout"
        :label="$t('question.layout')"
        :options="options('question.layouts', ['above', 'left'])"
      />
      <UiInput
        v-if="survey.look.numbering === 'custom'"
        v-model="question.number"
        name="number"
        :label="$t('question.number')"
      />
    </div>
    <UiCheckbox v-model="question.shuffle" :label="$t('question.shuffle')" :hint="$t('question.shuffleHint')" />
    <RichField v-model="question.textBefore" name="textBefore" :label="$t('question.textBefore')" />
  </UiDisclosure>
</template>
