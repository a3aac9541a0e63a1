<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import { computed, type Component } from 'vue';
import { RouterLink, type RouteLocationRaw } from 'vue-router';

const {
  variant = 'secondary',
  size = 'md',
  type = 'button',
  ...props
} = defineProps<{
  variant?: keyof typeof VARIANTS;
  size?: 'sm' | 'md';
  type?: 'button' | 'submit';
  icon?: Component;
  /** The name of a button that shows only its icon. */
  label?: string;
  busy?: boolean;
  disabled?: boolean;
  to?: RouteLocationRaw;
  href?: string;
}>();

const element = computed(() => {
  if (props.to) return { is: RouterLink, attributes: { to: props.to } };
  if (props.href) return { is: 'a', attributes: { href: props.href } };
  return { is: 'button', attributes: { type, disabled: props.disabled, 'aria-busy': props.busy || undefined } };
});
</script>

<script lang="ts">
const VARIANTS = {
  primary: 'bg-accent text-on-accent shadow-xs hover:brightness-110',
  secondary: 'bg-surface border shadow-xs hover:bg-subtle',
  ghost: 'text-muted hover:bg-subtle hover:text-ink aria-pressed:bg-accent-soft aria-pressed:text-accent',
  danger: 'bg-danger text-surface shadow-xs hover:brightness-110',
};
</script>

<template>
  <component
    :is="element.is"
    v-bind="element.attributes"
    :aria-label="label"
    :title="label"
    class="inline-flex shrink-0 items-center justify-center gap-1.5 rounded-lg font-medium whitespace-nowrap disabled:opacity-45 aria-busy:pointer-events-none"
    :class="[
      VARIANTS[variant],
      size === 'sm' ? 'h-8 min-w-8' : 'h-9 min-w-9',
      $slots.default && (size === 'sm' ? 'px-2.5' : 'px-3.5'),
    ]"
  >
    <LoaderCircle v-if="busy" class="size-4 motion-safe:animate-spin" />
    <component :is="icon" v-else-if="icon" class="size-4" />
    <slot />
  </component>
</template>
