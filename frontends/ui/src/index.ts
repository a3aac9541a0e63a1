import { defineAsyncComponent } from 'vue';

export { quietly, tracked } from './api/activity';
export * from './api/api-error';
export * from './api/client';
export * from './api/download';
export { formKey, type FieldProps, type Option } from './components/form-context';
export { nestedPageKey } from './components/page-context';
export type { Tone } from './components/tones';
export type { MenuItem } from './components/ui-menu.vue';
export type { Column } from './components/ui-table.vue';
export * from './composables/use-error-text';
export * from './composables/use-format';
export * from './composables/use-job';
export * from './composables/use-leave-guard';
export * from './composables/use-load';
export * from './composables/use-options';
export * from './composables/use-paged';
export * from './composables/use-submit';
export {
  askName,
  confirm,
  confirmDelete,
  inform,
  notify,
  notifyError,
  offerRetry,
  offerUndo,
} from './feedback/feedback';
export * from './feedback/viewer';
export type { ConditionVariable } from './conditions/condition-parts';
export * from './conditions/use-condition-text';
export { default as UiCondition } from './conditions/ui-condition.vue';

export { default as UiAlert } from './components/ui-alert.vue';
export { default as UiBadge } from './components/ui-badge.vue';
export { default as UiButton } from './components/ui-button.vue';
export { default as UiCard } from './components/ui-card.vue';
export { default as UiCheckbox } from './components/ui-checkbox.vue';
export { default as UiCheckboxes } from './components/ui-checkboxes.vue';
export { default as UiColor } from './components/ui-color.vue';
export { default as UiCopy } from './components/ui-copy.vue';
export { default as UiDateTime } from './components/ui-date-time.vue';
export { default as UiDialog } from './components/ui-dialog.vue';
export { default as UiDisclosure } from './components/ui-disclosure.vue';
export { default as UiEmpty } from './components/ui-empty.vue';
export { default as UiField } from './components/ui-field.vue';
export { default as UiFile } from './components/ui-file.vue';
export { default as UiFormDialog } from './components/ui-form-dialog.vue';
export { default as UiForm } from './components/ui-form.vue';
export { default as UiInput } from './components/ui-input.vue';
export { default as UiJob } from './components/ui-job.vue';
export { default as UiMenu } from './components/ui-menu.vue';
export { default as UiNavTabs } from './components/ui-nav-tabs.vue';
export { default as UiNumber } from './components/ui-number.vue';
export { default as UiPage } from './components/ui-page.vue';
export { default as UiProgress } from './components/ui-progress.vue';
export { default as UiRadios } from './components/ui-radios.vue';
export { default as UiSearch } from './components/ui-search.vue';
export { default as UiSelect } from './components/ui-select.vue';
export { default as UiStat } from './components/ui-stat.vue';
export { default as UiState } from './components/ui-state.vue';
export { default as UiTable } from './components/ui-table.vue';
export { default as UiTabs } from './components/ui-tabs.vue';
export { default as UiTextarea } from './components/ui-textarea.vue';
export { default as UiFeedback } from './feedback/ui-feedback.vue';

/** The editor is large, so it loads when a screen first shows it. */
export const UiRichText = /* @__PURE__ */ defineAsyncComponent(() => import('./components/ui-rich-text.vue'));
export { default as UiProfileFields } from './panel/ui-profile-fields.vue';
export { shorten } from './shorten';
