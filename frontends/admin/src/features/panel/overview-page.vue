<script setup lang="ts">
import { api, UiCard, UiCopy, UiEmpty, UiProgress, UiStat, UiState, useFormat, useLoad } from '@canvass/ui';
import { PANELIST_STATUSES, type Panel } from './types';
import { Contact } from '@lucide/vue';

defineProps<{ panel: Panel }>();
const format = useFormat();
const { data: makeUp, error, reload } = useLoad(() => api.get('/panel/make-up'));
</script>

<template>
  <div class="flex flex-col gap-5">
    <UiCard
      ><UiCopy
        :label="$t('panel.joinLink')"
        :hint="$t('panel.joinLinkHint')"
        :value="`${panel.portalUrl}&action=viewNewPanelist`"
    /></UiCard>
    <UiState v-if="!makeUp" :error @retry="reload" />
    <template v-else>
      <div class="grid gap-4 sm:grid-cols-3">
        <UiStat
          v-for="status in PANELIST_STATUSES"
          :key="status"
          :label="$t(`panel.status.${status}`)"
          :value="format.number(makeUp.statuses[status])"
        />
      </div>
      <UiEmpty
        v-if="!makeUp.statuses.active"
        class="card"
        :icon="Contact"
        :title="$t('panel.nobody')"
        :description="$t('panel.nobodyHint')"
      />
      <div class="grid items-start gap-5 lg:grid-cols-2">
        <UiCard
          v-for="chart in makeUp.charts.filter(({ answered }) => answered)"
          :key="chart.code"
          :title="chart.byAge ? $t('panel.age', { label: chart.label }) : chart.label"
          :description="
            $t('panel.answered', {
              answered: format.number(chart.answered),
              active: format.number(makeUp.statuses.active),
            })
          "
        >
          <div
            v-for="(bar, index) in chart.bars"
            :key="index"
            class="grid grid-cols-[9rem_1fr_6rem] items-center gap-3"
          >
            <span class="truncate" :title="bar.label">{{ bar.label }}</span>
            <UiProgress :label="bar.label" :value="bar.count" :max="chart.answered" />
            <span class="text-end tabular-nums"
              >{{ format.number(bar.count) }}
              <span class="text-muted">{{ format.percent(bar.count / chart.answered) }}</span></span
            >
          </div>
        </UiCard>
      </div>
    </template>
  </div>
</template>
