<script setup lang="ts">
import { builtInLabels, BUTTONS, LABEL_GROUPS, type LabelKey } from '@canvass/survey';
import { UiCard, UiInput, UiPage, UiTextarea } from '@canvass/ui';
import { computed } from 'vue';
import ImageField from '../../files/image-field.vue';
import DraftFields from '../draft/draft-fields.vue';
import { useDraft } from '../draft/draft';

const { survey } = useDraft();
const builtIn = computed(() => builtInLabels(survey.value.language));
const keysOf = (group: object) => Object.keys(group) as LabelKey[];
</script>

<template>
  <UiPage :title="$t('design.pages.labels')" :description="$t('look.labelsHint', { slot: '{0}' })">
    <DraftFields path="labels">
      <UiCard v-for="(group, name) in LABEL_GROUPS" :key="name" :title="$t(`look.groups.${name}`)">
        <div class="grid items-end gap-4 md:grid-cols-2">
          <component
            :is="key === 'saveBody' ? UiTextarea : UiInput"
            v-for="key in keysOf(group)"
            :key
            v-model="survey.labels[key]"
            class="[&_label]:font-normal"
            :name="key"
            :label="builtIn[key]"
          />
        </div>
        <div v-if="name === 'buttons'" class="field-grid border-t pt-4">
          <ImageField
            v-for="button in BUTTONS"
            :key="button"
            v-model="survey.look.buttonImages[button]"
            :label="$t('look.buttonImage', { button: builtIn[button] })"
          />
        </div>
      </UiCard>
    </DraftFields>
  </UiPage>
</template>
