<script setup lang="ts">
import { computed } from 'vue';
import type { ApiResult } from '../api/client';
import UiCheckbox from '../components/ui-checkbox.vue';
import UiCheckboxes from '../components/ui-checkboxes.vue';
import UiInput from '../components/ui-input.vue';
import UiRadios from '../components/ui-radios.vue';
import UiSelect from '../components/ui-select.vue';
import UiTextarea from '../components/ui-textarea.vue';

type Panel = ApiResult<'get', '/panels/{id}'>;
type Attribute = Panel['attributes'][number];
type Profile = ApiResult<'get', '/panels/{id}/me'>['profile'];

const { panel } = defineProps<{ panel: Pick<Panel, 'categories' | 'attributes' | 'language'> }>();
const profile = defineModel<Profile>({ required: true });

const sections = computed(() =>
  panel.categories
    .map(({ id, name }) => ({ id, name, attributes: panel.attributes.filter(({ category }) => category === id) }))
    .filter(({ attributes }) => attributes.length),
);

const optionsOf = ({ choices }: Attribute) => choices.map(({ code, label }) => ({ value: code, label }));
const chosen = ({ code }: Attribute) => (profile.value[code] as string[] | undefined) ?? [];
const choose = ({ code }: Attribute, codes: (string | undefined)[]) =>
  (profile.value[code] = codes.flatMap((each) => each ?? []));

/** A stored date or number as this panel writes it. What is being typed is left alone. */
const stored = { ...profile.value };
function textOf({ code, type, datePattern }: Attribute): string {
  const value = profile.value[code] ?? '';
  if (typeof value === 'number')
    return value.toLocaleString(panel.language, { useGrouping: false, maximumFractionDigits: 20 });
  if (type !== 'date' || value !== stored[code]) return String(value);
  const [year, month, day] = String(value).split('-') as [string, string, string];
  return datePattern.replace('yyyy', year).replace('MM', month).replace('dd', day);
}
</script>

<template>
  <fieldset v-for="section in sections" :key="section.id" class="flex min-w-0 flex-col gap-4">
    <legend class="mb-3 text-base font-semibold">{{ section.name }}</legend>
    <template v-for="each in section.attributes" :key="each.code">
      <UiCheckbox
        v-if="each.type === 'checkbox'"
        :model-value="profile[each.code] === true"
        :label="each.label"
        @update:model-value="profile[each.code] = Boolean($event)"
      />
      <component
        :is="each.type === 'longText' ? UiTextarea : UiInput"
        v-else-if="each.type !== 'selection'"
        :model-value="textOf(each)"
        :name="`profile.${each.code}`"
        :label="each.label"
        :hint="each.type === 'date' ? each.datePattern.toUpperCase() : undefined"
        @update:model-value="profile[each.code] = $event ?? ''"
      />
      <div v-else-if="each.many" :class="{ 'max-h-64 overflow-y-auto rounded-lg border p-3': each.display === 'list' }">
        <UiCheckboxes
          :model-value="chosen(each)"
          :label="each.label"
          :options="optionsOf(each)"
          @update:model-value="choose(each, $event)"
        />
      </div>
      <UiSelect
        v-else-if="each.display === 'list'"
        :model-value="chosen(each)[0]"
        :label="each.label"
        :options="optionsOf(each)"
        :placeholder="$t('ui.noAnswer')"
        @update:model-value="choose(each, [$event])"
      />
      <UiRadios
        v-else
        :model-value="chosen(each)[0] ?? ''"
        :label="each.label"
        :options="[...optionsOf(each), { value: '', label: $t('ui.noAnswer') }]"
        @update:model-value="choose(each, [$event || undefined])"
      />
    </template>
  </fieldset>
</template>
