<script setup lang="ts">
import type { Chart, Drill, ReportDocument } from '@canvass/reports';
import { chartHeight, chartOption, pointAt, tooltipText } from '@canvass/reports/charts/chart-option';
import { init, type EChartsType } from '@canvass/reports/charts/echarts';
import { darkened, THEMES } from '@canvass/reports/charts/themes';
import { useElementSize, useElementVisibility, useMutationObserver } from '@vueuse/core';
import { computed, onBeforeUnmount, ref, useTemplateRef, watch } from 'vue';

const props = defineProps<{ chart: Chart; report: ReportDocument }>();
const emit = defineEmits<{ drill: [Drill] }>();
const frame = useTemplateRef('frame');
const canvas = useTemplateRef('canvas');
const { width } = useElementSize(frame);
// A long report draws only the charts that have come near the window.
const isNear = useElementVisibility(frame, { rootMargin: '2400px 0px' });
const height = computed(() => chartHeight(props.chart, width.value || 700));

const root = document.documentElement;
const isDark = ref(root.classList.contains('dark'));
useMutationObserver(root, () => (isDark.value = root.classList.contains('dark')), { attributeFilter: ['class'] });

let drawing: EChartsType | undefined;

function draw() {
  if (!canvas.value || !width.value || !isNear.value) return;
  const { chart, report } = props;
  const theme = isDark.value ? darkened(THEMES[report.template]) : THEMES[report.template];
  const setting = {
    theme,
    language: report.language,
    width: width.value,
    fontFamily: getComputedStyle(root).fontFamily,
  };
  if (!drawing) {
    drawing = init(canvas.value, null, { renderer: 'svg', width: width.value, height: height.value });
    drawing.on('click', ({ seriesIndex = 0, dataIndex }) => {
      const { drill } = pointAt(props.chart, seriesIndex, dataIndex);
      if (drill) emit('drill', drill);
    });
  }
  // An element rather than a string, which ECharts would read as HTML.
  const formatter = ({ seriesIndex, dataIndex }: { seriesIndex: number; dataIndex: number }) =>
    Object.assign(document.createElement('span'), { textContent: tooltipText(chart, setting, seriesIndex, dataIndex) });
  drawing.resize({ width: width.value, height: height.value });
  drawing.setOption({ ...chartOption(chart, setting), tooltip: { formatter, confine: true } }, true);
}

const content = computed(() => JSON.stringify([props.chart, props.report.template, props.report.language]));
watch([content, width, isNear, isDark], draw, { flush: 'post' });
onBeforeUnmount(() => drawing?.dispose());
</script>

<template>
  <div
    ref="frame"
    role="img"
    dir="ltr"
    :aria-label="chart.description"
    class="relative mx-auto w-full"
    :style="{ height: `${height}px`, maxWidth: `${chart.attributes.width ?? 900}px` }"
  >
    <div ref="canvas" class="absolute! inset-0 overflow-hidden" aria-hidden="true" />
  </div>
</template>
