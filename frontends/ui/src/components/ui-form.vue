<script setup lang="ts">
import { computed, nextTick, provide, reactive, ref, useTemplateRef } from 'vue';
import { useErrorText } from '../composables/use-error-text';
import { useLeaveGuard } from '../composables/use-leave-guard';
import { useSubmit } from '../composables/use-submit';
import { notify } from '../feedback/feedback';
import { formKey } from './form-context';
import UiAlert from './ui-alert.vue';
import UiButton from './ui-button.vue';

const props = defineProps<{
  /** Does the work. What it throws is shown beside the fields. */
  action: () => unknown;
  submitLabel?: string;
  successMessage?: string;
  danger?: boolean;
  /** Leaves the buttons to the content. */
  bare?: boolean;
  alignEnd?: boolean;
  /** What the form edits. Leaving the page with unsaved changes in it asks first. */
  guard?: object;
}>();
const emit = defineEmits<{ done: [] }>();

const form = useTemplateRef('form');
const errorText = useErrorText();
const { submit, busy, error } = useSubmit(() => props.action());
const shownPaths = reactive(new Set<string>());
const editedPaths = reactive(new Set<string>());
const attempts = ref(0);
provide(formKey, {
  shownPaths,
  attempts,
  edited: (path) => editedPaths.add(path),
  errorAt: (path) =>
    editedPaths.has(path) ? undefined : error.value?.errors.find((each) => each.path === path)?.message,
});
const markSaved = props.guard && useLeaveGuard(() => props.guard, busy);
const unplaced = computed(() => error.value?.errors.filter(({ path }) => !shownPaths.has(path)) ?? []);

/** A fragment such as "Too big" needs its path to be understood. */
const isSentence = (message: string) => message.endsWith('.');

/** The server's summary of a single error only repeats it, behind the name of a field that nobody sees. */
const summary = computed(() => {
  const [only, ...more] = error.value?.errors ?? [];
  const text = errorText(error.value);
  return only && !more.length && text.endsWith(only.message)
    ? { text: isSentence(only.message) ? only.message : text, isWhole: true }
    : { text, isWhole: false };
});

async function run() {
  attempts.value++;
  editedPaths.clear();
  if (form.value!.reportValidity() && (await submit())) {
    if (props.successMessage) notify(props.successMessage);
    emit('done');
    return nextTick(() => markSaved?.());
  }
  await nextTick();
  form.value?.querySelector<HTMLElement>('[aria-invalid=true], [role=alert]')?.focus();
}
</script>

<template>
  <form ref="form" class="flex flex-col gap-4" novalidate @submit.prevent.stop="run">
    <UiAlert v-if="error && (unplaced.length || !error.errors.length)" tone="danger" tabindex="-1">
      {{ summary.text }}
      <ul v-if="unplaced.length && !summary.isWhole" class="mt-1 list-disc ps-5">
        <li v-for="(each, index) in unplaced.slice(0, 20)" :key="index">
          {{ each.path && `${each.path}: ` }}{{ each.message }}
        </li>
      </ul>
    </UiAlert>
    <slot :busy />
    <div v-if="!bare" class="flex flex-wrap items-center gap-2" :class="alignEnd ? 'dialog-buttons' : 'pt-1'">
      <slot v-if="alignEnd" name="buttons" />
      <UiButton type="submit" :variant="danger ? 'danger' : 'primary'" :busy>{{
        submitLabel ?? $t('ui.save')
      }}</UiButton>
      <slot v-if="!alignEnd" name="buttons" />
    </div>
  </form>
</template>
