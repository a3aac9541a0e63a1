<script setup lang="ts">
import type { Question } from '@canvass/survey';
import { api, UiCheckbox, UiDisclosure, UiRadios, useLoad, useOptions } from '@canvass/ui';
import { computed } from 'vue';
import PluginFields from './plugin-fields.vue';

const question = defineModel<Question>({ required: true });
const options = useOptions();
const { data } = useLoad(() => api.get('/plugin-validators'));

// One that is in use stays in the list when its plugin is gone, so that it can be taken off.
const choices = computed(() => {
  const offered = data.value?.items ?? [];
  const gone = question.value.validators.filter(({ name }) => !offered.some(({ id }) => id === name));
  return [...offered, ...gone.map(({ name }) => ({ id: name, label: name, fields: [] }))].map((form) => ({
    ...form,
    used: question.value.validators.find(({ name }) => name === form.id),
  }));
});

function use(name: string, wanted?: boolean) {
  const others = question.value.validators.filter((validator) => validator.name !== name);
  question.value.validators = wanted ? [...others, { name, config: {}, whenUnreachable: 'accept' }] : others;
}
</script>

<template>
  <UiDisclosure
    v-if="choices.length"
    :title="$t('plugins.validators') + (question.validators.length ? ` (${question.validators.length})` : '')"
  >
    <template v-for="{ id, label, fields, used } in choices" :key="id">
      <UiCheckbox :label :model-value="Boolean(used)" @update:model-value="use(id, $event)" />
      <div v-if="used" class="flex flex-col gap-3 ps-7">
        <PluginFields v-model="used.config" :fields />
        <UiRadios
          v-model="used.whenUnreachable"
          :label="$t('plugins.unreachable.label')"
          :options="options('plugins.unreachable', ['accept', 'retry'])"
        />
      </div>
    </template>
  </UiDisclosure>
</template>
