<script setup lang="ts">
import {
  codeSchema,
  freeCode,
  IN_TEXT_TAG,
  inTextSchema,
  renameInText,
  type InText,
  type Question,
} from '@canvass/survey';
import { UiButton, UiDisclosure, UiInput } from '@canvass/ui';
import { Plus, Trash2 } from '@lucide/vue';
import DraftFields from '../draft/draft-fields.vue';
import { useDraft } from '../draft/draft';
import CodeInput from '../fields/code-input.vue';
import SmallInputOptions from '../fields/small-input-options.vue';

const TYPES = ['text', 'numeric', 'dropdown', 'checkbox'] as const;
const question = defineModel<Question>({ required: true });
const { publishedCodes, replace } = useDraft();
const names = () => question.value.inText.map(({ name }) => name);

function add(type: InText['type']) {
  const name = freeCode('field', [...names(), ...publishedCodes(question.value.code)]);
  question.value.inText.push(
    inTextSchema.parse({ type, name, ...(type === 'dropdown' && { choices: [{ code: 'c1', label: '' }] }) }),
  );
  question.value.text = question.value.text.replace(/(<\/p>)?$/, ` &lt;&lt;#${name}#&gt;&gt;$1`);
}

function remove(index: number) {
  const [removed] = question.value.inText.splice(index, 1);
  question.value.text = question.value.text.replace(IN_TEXT_TAG, (tag, name) => (name === removed?.name ? '' : tag));
}
</script>

<template>
  <UiDisclosure :title="$t('question.inText') + (question.inText.length ? ` (${question.inText.length})` : '')">
    <p class="text-muted">{{ $t('question.inTextHint') }}</p>
    <DraftFields
      v-for="(element, index) in question.inText"
      :key="index"
      :path="`inText.${index}`"
      class="bg-canvas rounded-xl p-4"
    >
      <div class="flex items-center justify-between">
        <p class="font-semibold">{{ $t(`matrix.cellTypes.${element.type}`) }}</p>
        <UiButton
          variant="ghost"
          size="sm"
          :icon="Trash2"
          :label="$t('ui.removeNamed', { name: element.name })"
          @click="remove(index)"
        />
      </div>
      <div class="field-grid">
        <CodeInput
          :code="element.name"
          :label="$t('ui.name')"
          :schema="codeSchema"
          :taken="names"
          :published="publishedCodes(question.code)"
          @rename="(name) => replace((survey) => renameInText(survey, question.code, element.name, name))"
        />
        <UiInput v-model="element.label" name="label" :label="$t('question.inTextLabel')" />
      </div>
      <SmallInputOptions :model-value="element" />
    </DraftFields>
    <div class="flex flex-wrap gap-2">
      <UiButton v-for="type in TYPES" :key="type" size="sm" :icon="Plus" @click="add(type)">{{
        $t(`matrix.cellTypes.${type}`)
      }}</UiButton>
    </div>
  </UiDisclosure>
</template>
