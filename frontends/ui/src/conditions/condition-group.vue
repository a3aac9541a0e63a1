<script setup lang="ts">
import type { Condition } from '@canvass/survey';
import { Plus, X } from '@lucide/vue';
import UiButton from '../components/ui-button.vue';
import UiSelect from '../components/ui-select.vue';
import { fromGroup, isTest, MODES, testFor, toGroup, type ConditionVariable, type Group } from './condition-parts';
import ConditionTest from './condition-test.vue';

const DEEPEST = 3;
const props = defineProps<{ variables: readonly ConditionVariable[]; context?: boolean; depth: number }>();
const group = defineModel<Group>({ required: true });

const newTest = () => testFor(props.variables[0] ?? { code: 'opdata_name', label: '', kind: 'text' });
const add = (part: Condition) => (group.value = { ...group.value, parts: [...group.value.parts, part] });

function replace(index: number, ...parts: Condition[]) {
  group.value = { ...group.value, parts: group.value.parts.toSpliced(index, 1, ...parts) };
}
</script>

<template>
  <div class="flex min-w-0 flex-1 flex-col gap-2" :class="{ 'border-accent border-s-2 ps-3': depth }">
    <UiSelect
      v-if="group.parts.length"
      class="self-start"
      hide-label
      :label="$t('ui.condition.mode')"
      :model-value="group.mode"
      :options="MODES.map((value) => ({ value, label: $t(`ui.condition.modes.${value}`) }))"
      @update:model-value="group = { ...group, mode: $event! }"
    />
    <div v-for="(part, index) in group.parts" :key="index" class="bg-canvas flex items-start gap-1 rounded-lg p-2">
      <ConditionTest
        v-if="isTest(part)"
        :model-value="part"
        :variables
        :context
        @update:model-value="replace(index, $event)"
      />
      <ConditionGroup
        v-else
        :model-value="toGroup(part)"
        :variables
        :context
        :depth="depth + 1"
        @update:model-value="$event.parts.length ? replace(index, fromGroup($event)) : replace(index)"
      />
      <UiButton variant="ghost" :icon="X" :label="$t('ui.condition.remove')" @click="replace(index)" />
    </div>
    <div v-if="variables.length || context" class="flex flex-wrap gap-2">
      <UiButton size="sm" :icon="Plus" @click="add(newTest())">{{ $t('ui.condition.add') }}</UiButton>
      <UiButton
        v-if="group.parts.length && depth < DEEPEST"
        variant="ghost"
        size="sm"
        @click="add({ any: [newTest()] })"
        >{{ $t('ui.condition.addGroup') }}</UiButton
      >
    </div>
    <p v-else class="text-muted">{{ $t('ui.condition.noVariables') }}</p>
  </div>
</template>
