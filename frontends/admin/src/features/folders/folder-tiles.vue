<script setup lang="ts">
import type { ApiItem } from '@canvass/ui';
import { Folder, FolderLock } from '@lucide/vue';
import { RouterLink } from 'vue-router';

defineProps<{ folders: ApiItem<'/folders'>[] }>();
</script>

<template>
  <ul :aria-label="$t('folders.title')" class="grid grid-cols-[repeat(auto-fill,minmax(14rem,1fr))] gap-3">
    <li
      v-for="folder in folders"
      :key="folder.id"
      class="card relative flex items-center gap-3 px-4 py-3"
      :class="{ 'hover:border-edge': folder.open }"
    >
      <component
        :is="folder.open ? Folder : FolderLock"
        class="size-5 shrink-0"
        :class="folder.open ? 'text-accent' : 'text-muted'"
      />
      <div class="min-w-0">
        <RouterLink
          v-if="folder.open"
          :to="`/folders/${folder.id}`"
          class="block truncate font-medium after:absolute after:inset-0"
          >{{ folder.name }}</RouterLink
        >
        <span v-else class="text-muted block truncate">{{ folder.name }}</span>
        <p v-if="folder.description" class="text-muted truncate text-xs">{{ folder.description }}</p>
      </div>
    </li>
  </ul>
</template>
