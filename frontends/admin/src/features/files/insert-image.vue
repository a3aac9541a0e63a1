<script setup lang="ts">
import { UiButton } from '@canvass/ui';
import { ImagePlus } from '@lucide/vue';
import { ref } from 'vue';
import ImageDialog from './image-dialog.vue';

/** A tool for the bar of a rich text. */
const { insert } = defineProps<{ insert: (address: string, description: string) => void }>();
const choosing = ref(false);
</script>

<template>
  <UiButton variant="ghost" size="sm" :icon="ImagePlus" :label="$t('fields.insertImage')" @click="choosing = true" />
  <ImageDialog v-if="choosing" with-description @choose="insert" @update:open="choosing = false" />
</template>
