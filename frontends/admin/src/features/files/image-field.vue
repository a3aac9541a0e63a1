<script setup lang="ts">
import { UiButton } from '@canvass/ui';
import { ImagePlus, X } from '@lucide/vue';
import { ref } from 'vue';
import ImageDialog from './image-dialog.vue';

defineProps<{ label: string }>();
const address = defineModel<string>();
const choosing = ref(false);
</script>

<template>
  <fieldset class="min-w-0">
    <legend class="mb-1.5 font-medium">{{ label }}</legend>
    <div class="flex items-center gap-1.5">
      <img v-if="address" :src="address" alt="" class="h-9 max-w-20 rounded-lg border object-contain" />
      <UiButton v-if="address" :icon="ImagePlus" :label="$t('files.chooseImage')" @click="choosing = true" />
      <UiButton v-else :icon="ImagePlus" @click="choosing = true">{{ $t('files.chooseImage') }}</UiButton>
      <UiButton
        v-if="address"
        variant="ghost"
        :icon="X"
        :label="$t('files.removeImage')"
        @click="address = undefined"
      />
    </div>
    <ImageDialog v-if="choosing" @choose="address = $event" @update:open="choosing = false" />
  </fieldset>
</template>
