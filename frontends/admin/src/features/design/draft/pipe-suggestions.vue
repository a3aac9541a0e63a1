<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { computed, ref, shallowRef } from 'vue';
import { useI18n } from 'vue-i18n';
import { useDraft } from './draft';

const MOST_SHOWN = 8;
const { settled, variables, pipeable } = useDraft();
const { t } = useI18n();
const open = shallowRef<{ typed: string; field: DOMRect }>();
const active = ref(0);

const suggestions = computed(() => {
  const typed = open.value?.typed.toLowerCase();
  if (typed === undefined) return [];
  const all = [
    ...settled.value.piping.map(({ name, source }) => ({ code: name, label: t(`piping.sources.${source}`) })),
    ...pipeable.value.map(({ code, label, partLabel, questionLabel }) => ({
      code,
      // The rows of a matrix differ at the end of their labels, which a narrow list cuts off.
      label: partLabel ? `${partLabel} – ${questionLabel}` : label,
    })),
    ...['name', 'email', 'id'].map((field) => ({ code: `invitee.${field}`, label: t('piping.sources.invitee') })),
  ];
  return all.filter(({ code, label }) => `${code} ${label}`.toLowerCase().includes(typed)).slice(0, MOST_SHOWN);
});

function textBeforeCaret(field: HTMLElement): string {
  if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)
    return field.value.slice(0, field.selectionStart ?? 0);
  const selection = getSelection();
  return selection?.anchorNode?.textContent?.slice(0, selection.anchorOffset) ?? '';
}

function choose(code: string) {
  // Editing commands reach a plain field and the rich text editor alike, and stay in the field's own undo history.
  const typed = open.value?.typed ?? '';
  for (let left = typed.length; left > 0; left--) document.execCommand('delete');
  document.execCommand('insertText', false, `${code}}`);
  open.value = undefined;
}

// One listener serves every field of the survey: typing "${" offers the names that can be piped.
useEventListener('input', (event) => {
  const field = event.target as HTMLElement;
  const typed = /\$\{([\w.-]*)$/.exec(textBeforeCaret(field))?.[1];
  open.value = typed === undefined ? undefined : { typed, field: field.getBoundingClientRect() };
  active.value = 0;
});
useEventListener('focusout', () => (open.value = undefined));
useEventListener(
  'keydown',
  (event) => {
    const count = suggestions.value.length;
    if (!count) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
      active.value = (active.value + (event.key === 'ArrowUp' ? count - 1 : 1)) % count;
    else if (event.key === 'Enter' || event.key === 'Tab') choose(suggestions.value[active.value]!.code);
    else if (event.key === 'Escape') open.value = undefined;
    else return;
    event.preventDefault();
    event.stopImmediatePropagation();
  },
  { capture: true },
);
</script>

<template>
  <span class="sr-only" aria-live="polite">{{ suggestions[active]?.code }} {{ suggestions[active]?.label }}</span>
  <Teleport v-if="open && suggestions.length" to="body">
    <div
      class="popover pointer-events-auto fixed w-96 max-w-full"
      :style="{
        left: `${open.field.left}px`,
        top: `min(${open.field.bottom + 4}px, 100dvh - ${suggestions.length * 2.25 + 4}rem)`,
      }"
    >
      <ul role="listbox" :aria-label="$t('design.pages.piping')">
        <li
          v-for="({ code, label }, index) in suggestions"
          :key="index"
          role="option"
          :aria-selected="index === active"
          class="option aria-selected:bg-subtle"
          @pointerdown.prevent.stop="choose(code)"
          @mousedown.prevent
        >
          <code class="text-accent text-xs">{{ code }}</code>
          <span class="text-muted truncate">{{ label }}</span>
        </li>
      </ul>
      <p v-if="pipeable.length < variables.length" class="text-muted mt-1 border-t px-2.5 pt-2 pb-1 text-xs">
        {{ $t('piping.earlierOnly') }}
      </p>
    </div>
  </Teleport>
</template>
