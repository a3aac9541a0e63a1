<script setup lang="ts">
import { confirm, UiButton, UiCard, UiInput, UiNumber, UiRadios, UiSelect, useOptions } from '@canvass/ui';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';
import { useDraft } from '../draft/draft';

const draft = useDraft();
const { t } = useI18n();
const options = useOptions();
const poll = computed(() => draft.survey.value.poll);

async function convert() {
  if (
    !(await confirm({
      title: t('poll.convertTitle'),
      message: t('poll.convertMessage'),
      action: t('poll.convert'),
      danger: false,
    }))
  )
    return;
  draft.survey.value.kind = 'survey';
  // There is no way back, so undo must not offer one.
  if (await draft.flush()) draft.adopt(draft.stored.value);
}
</script>

<template>
  <UiCard :title="$t('poll.afterVote')">
    <UiRadios
      v-model="poll.result"
      inline
      :label="$t('poll.result')"
      :options="options('poll.results', ['chart', 'thankYou'])"
    />
    <UiRadios
      v-model="poll.display"
      :label="$t('poll.display')"
      :options="options('poll.displays', ['onVote', 'reload', 'pregenerate', 'popup'])"
    />
    <div v-if="poll.result === 'chart'" class="grid gap-4 sm:grid-cols-2">
      <UiInput v-model="poll.chartHeading" name="chartHeading" :label="$t('poll.chartHeading')" />
      <UiSelect
        v-model="poll.chartType"
        :label="$t('poll.chartType')"
        :options="options('poll.charts', ['horizontal', 'vertical', 'behind', 'pie'])"
      />
      <UiNumber v-model="poll.chartWidth" name="chartWidth" :label="$t('look.width')" :placeholder="$t('ui.default')" />
      <UiNumber
        v-model="poll.chartHeight"
        name="chartHeight"
        :label="$t('poll.chartHeight')"
        :placeholder="$t('ui.default')"
      />
    </div>
    <UiButton class="self-start" @click="convert">{{ $t('poll.convert') }}</UiButton>
  </UiCard>
</template>
