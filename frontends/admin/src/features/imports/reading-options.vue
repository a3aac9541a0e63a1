<script setup lang="ts">
import { UiDisclosure, UiSelect } from '@canvass/ui';

export type Reading = Partial<Record<'decimalMark' | 'dateOrder' | 'encoding', string>>;

const ENCODINGS =
  'utf-8 utf-16le windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1256 shift_jis gb18030';
const CHOICES = {
  decimalMark: [
    { value: '.', label: '1,234.5' },
    { value: ',', label: '1.234,5' },
  ],
  dateOrder: [
    { value: 'dmy', label: '31/12/2025' },
    { value: 'mdy', label: '12/31/2025' },
  ],
  encoding: ENCODINGS.split(' ').map((value) => ({ value, label: value.toUpperCase() })),
};

/** What the server would otherwise detect in a data file. */
const reading = defineModel<Reading>({ required: true });
</script>

<template>
  <UiDisclosure :title="$t('imports.reading')">
    <div class="field-grid">
      <UiSelect
        v-for="(options, name) in CHOICES"
        :key="name"
        v-model="reading[name]"
        :name
        :label="$t(`imports.${name}`)"
        :placeholder="$t('imports.detect')"
        :options
      />
    </div>
  </UiDisclosure>
</template>
