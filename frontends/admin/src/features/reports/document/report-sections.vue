<script setup lang="ts">
import type { Block, Drill, ReportDocument } from '@canvass/reports';
import { UiAlert } from '@canvass/ui';
import ReportChart from './report-chart.vue';
import ReportTable from './report-table.vue';
import ReportTexts, { type LoadTexts } from './report-texts.vue';

defineProps<{ report: ReportDocument; loadTexts: LoadTexts; /** Leaves out the chapter headings. */ bare?: boolean }>();
defineEmits<{ drill: [Drill] }>();

/** On a wide screen a chart and its short table stand side by side. */
const isPair = (chart?: Block, table?: Block) =>
  chart?.type === 'chart' && !chart.attributes.width && table?.type === 'table' && table.head.length <= 4;
</script>

<template>
  <section
    v-for="(section, index) in report.sections.filter(({ blocks }) => blocks.length || !bare)"
    :key="index + section.title"
    :lang="report.language"
    class="@container grid min-w-0 grid-cols-9 items-start gap-4 *:col-span-9"
    :class="section.level === 2 ? 'card p-5' : 'pt-2'"
  >
    <h3
      v-if="section.level === 2 || !bare"
      class="font-semibold wrap-anywhere"
      :class="section.level === 2 ? 'text-base' : 'text-accent text-lg'"
    >
      {{ section.title }}
    </h3>
    <template v-for="(block, at) in section.blocks" :key="at">
      <ReportChart
        v-if="block.type === 'chart'"
        :class="{ '@4xl:col-span-5!': isPair(block, section.blocks[at + 1]) }"
        :chart="block"
        :report
        @drill="$emit('drill', $event)"
      />
      <ReportTable
        v-else-if="block.type === 'table'"
        :class="{ '@4xl:col-span-4!': isPair(section.blocks[at - 1], block) }"
        :table="block"
        @drill="$emit('drill', $event)"
      />
      <ReportTexts v-else-if="block.type === 'texts'" :list="block" :load="loadTexts" :linked="!report.simulated" />
      <dl
        v-else-if="block.type === 'figures'"
        class="grid grid-cols-[repeat(auto-fill,minmax(9rem,1fr))] gap-x-5 gap-y-3"
      >
        <div v-for="item in block.items" :key="item.label">
          <dt class="text-muted text-xs">{{ item.label }}</dt>
          <dd class="text-base font-semibold tabular-nums">{{ item.value }}</dd>
        </div>
      </dl>
      <h4 v-else-if="block.type === 'heading'" class="mt-2 font-semibold wrap-anywhere">{{ block.text }}</h4>
      <!-- The server has passed this through its allow-list. -->
      <div v-else-if="block.type === 'html'" class="rich-text max-w-3xl" v-html="block.html" />
      <UiAlert v-else-if="block.isWarning" tone="warning">{{ block.text }}</UiAlert>
      <p v-else class="text-muted whitespace-pre-line">{{ block.text }}</p>
    </template>
  </section>
</template>
