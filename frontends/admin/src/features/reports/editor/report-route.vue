<script setup lang="ts">
import ReportLayout from './report-layout.vue';
</script>

<template>
  <ReportLayout :key="String($route.params.reportId)" :report-id="String($route.params.reportId)" />
</template>
