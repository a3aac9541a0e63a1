<script setup lang="ts">
import { Ellipsis } from '@lucide/vue';
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';
import type { Component } from 'vue';
import { attempt } from '../composables/use-submit';
import UiButton from './ui-button.vue';

export interface MenuItem {
  label: string;
  icon?: Component;
  danger?: boolean;
  disabled?: boolean;
  hidden?: boolean;
  /** What it throws becomes a toast. */
  action: () => unknown;
}

defineProps<{ label: string; items: MenuItem[] }>();
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child>
      <slot><UiButton variant="ghost" size="sm" :icon="Ellipsis" :label /></slot>
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="popover max-h-(--reka-dropdown-menu-content-available-height) min-w-48 overflow-y-auto"
        align="end"
        :side-offset="4"
        :collision-padding="8"
      >
        <DropdownMenuItem
          v-for="item in items.filter(({ hidden }) => !hidden)"
          :key="item.label"
          class="option data-disabled:opacity-45"
          :class="{ 'text-danger': item.danger }"
          :disabled="item.disabled"
          @select="attempt(item.action)"
        >
          <component :is="item.icon" v-if="item.icon" class="size-4 opacity-75" />
          {{ item.label }}
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
