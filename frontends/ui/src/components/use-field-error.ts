import { computed, inject, ref, watchEffect } from 'vue';
import { useI18n } from 'vue-i18n';
import { formKey, type FieldProps } from './form-context';

/**
 * A field's error, whether it was passed in, found by the browser or named by the server.
 * Put `listeners` on the element around the control.
 */
export function useFieldError(props: Pick<FieldProps, 'name' | 'error'>) {
  const { t } = useI18n();
  const form = inject(formKey, undefined);
  const refusal = ref<string>();

  watchEffect((onCleanup) => {
    const path = props.name;
    if (!path) return;
    form?.shownPaths.add(path);
    onCleanup(() => form?.shownPaths.delete(path));
  });
  // Another field may mend this one, as a corrected password does its repetition.
  watchEffect(() => form?.attempts?.value && (refusal.value = undefined), { flush: 'sync' });

  const listeners = {
    onInvalidCapture(event: Event) {
      // The browser's own bubble shows one error at a time, and fades.
      event.preventDefault();
      const { validity, validationMessage, type } = event.target as HTMLInputElement;
      const isChosen = /^(file|radio|select)/.test(type);
      refusal.value = validity.valueMissing ? t(isChosen ? 'ui.chooseOne' : 'ui.required') : validationMessage;
    },
    onInput() {
      refusal.value = undefined;
      if (props.name) form?.edited?.(props.name);
    },
  };
  const message = computed(() => props.error ?? refusal.value ?? (props.name && form?.errorAt(props.name)));
  return { message, listeners };
}
