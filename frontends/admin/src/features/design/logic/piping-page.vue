<script setup lang="ts">
import { codeSchema, freeCode, pipeSchema, renamePipe, type Pipe } from '@canvass/survey';
import { shorten, UiButton, UiEmpty, UiInput, UiMenu, UiPage, UiSelect } from '@canvass/ui';
import { Braces, Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';
import DraftFields from '../draft/draft-fields.vue';
import { useDraft } from '../draft/draft';
import CodeInput from '../fields/code-input.vue';

const { survey, variables, editable, replace, remove } = useDraft();
const { t } = useI18n();
const names = () => [...survey.value.piping.map(({ name }) => name), ...variables.value.map(({ code }) => code)];

function add(source: Pipe['source']) {
  const starters = {
    answer: { variable: variables.value[0]?.code ?? '' },
    invitee: { field: 'name' },
    fixed: { value: '' },
    parameter: { parameter: '' },
  };
  survey.value.piping.push(pipeSchema.parse({ source, name: freeCode(source, names()), ...starters[source] }));
}

const sources = computed(() =>
  (['answer', 'invitee', 'fixed', 'parameter'] as const).map((source) => ({
    label: t(`piping.sources.${source}`),
    hidden: survey.value.kind === 'poll' && (source === 'answer' || source === 'invitee'),
    action: () => add(source),
  })),
);
</script>

<template>
  <UiPage :title="$t('design.pages.piping')" :description="$t('piping.hint', { tag: '${' })">
    <template #actions
      ><UiMenu v-if="editable" :label="$t('piping.add')" :items="sources"
        ><UiButton :icon="Plus">{{ $t('piping.add') }}</UiButton></UiMenu
      ></template
    >
    <UiEmpty
      v-if="!survey.piping.length"
      class="card"
      :icon="Braces"
      :title="$t('piping.empty')"
      :description="$t('piping.emptyHint')"
    />
    <DraftFields v-for="(pipe, index) in survey.piping" :key="index" :path="`piping.${index}`" class="card p-4">
      <div class="flex items-start gap-3">
        <div class="field-grid flex-1">
          <CodeInput
            :code="pipe.name"
            :label="$t('ui.name')"
            :hint="'${' + pipe.name + '}'"
            :schema="codeSchema"
            :taken="names"
            @rename="(name) => replace((current) => renamePipe(current, pipe.name, name))"
          />
          <template v-if="pipe.source === 'answer'">
            <UiSelect
              v-model="pipe.variable"
              :label="$t('piping.sources.answer')"
              :options="variables.map(({ code, label }) => ({ value: code, label: shorten(label) }))"
            />
            <UiInput v-model="pipe.delimiter" name="delimiter" :label="$t('piping.delimiter')" />
          </template>
          <UiInput
            v-else-if="pipe.source === 'invitee'"
            v-model="pipe.field"
            name="field"
            :label="$t('piping.sources.invitee')"
            :hint="$t('piping.fieldHint')"
          />
          <UiInput
            v-else-if="pipe.source === 'fixed'"
            v-model="pipe.value"
            name="value"
            :label="$t('piping.sources.fixed')"
          />
          <UiInput
            v-else
            v-model="pipe.parameter"
            name="parameter"
            :label="$t('piping.sources.parameter')"
            :hint="$t('piping.parameterHint')"
          />
        </div>
        <UiButton
          class="mt-6.5"
          variant="ghost"
          :icon="Trash2"
          :label="$t('ui.removeNamed', { name: pipe.name })"
          @click="remove($t('ui.deletedNamed', pipe), ({ piping }) => piping.splice(index, 1))"
        />
      </div>
    </DraftFields>
  </UiPage>
</template>
