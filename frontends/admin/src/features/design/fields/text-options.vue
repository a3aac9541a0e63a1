<script setup lang="ts">
import type { InText } from '@canvass/survey';
import { UiInput, UiNumber, UiSelect, useOptions } from '@canvass/ui';

type TextOptions = Pick<Extract<InText, { type: 'text' }>, 'size' | 'minLength' | 'maxLength' | 'format' | 'pattern'>;

const input = defineModel<TextOptions>({ required: true });
const options = useOptions();
</script>

<template>
  <div class="field-grid">
    <UiNumber v-model="input.minLength" name="minLength" min="0" :label="$t('fields.minLength')" />
    <UiNumber v-model="input.maxLength" name="maxLength" min="1" :label="$t('fields.maxLength')" />
    <UiNumber v-model="input.size" name="size" min="1" :label="$t('fields.size')" />
    <UiSelect
      v-model="input.format"
      :label="$t('fields.format')"
      :placeholder="$t('fields.anyText')"
      :options="options('fields.formats', ['email', 'url', 'phone'])"
    />
  </div>
  <UiInput
    v-model="input.pattern"
    name="pattern"
    spellcheck="false"
    :label="$t('fields.pattern')"
    :hint="$t('fields.patternHint')"
  />
</template>
