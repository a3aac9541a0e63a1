<script setup lang="ts">
import { Bold, Code, Heading2, Italic, Link, List, ListOrdered, Underline } from '@lucide/vue';
import Image from '@tiptap/extension-image';
import StarterKit from '@tiptap/starter-kit';
import { EditorContent, useEditor } from '@tiptap/vue-3';
import { ref, watch } from 'vue';
import type { FieldProps } from './form-context';
import UiButton from './ui-button.vue';
import UiField from './ui-field.vue';
import UiFormDialog from './ui-form-dialog.vue';
import UiInput from './ui-input.vue';

const props = defineProps<FieldProps & { readonly?: boolean; autofocus?: boolean }>();
/** HTML. The server decides what of it is allowed. */
const model = defineModel<string | null>();

// The visual editor would drop markup that it has no button for, so such text opens as source.
const OTHER_MARKUP =
  /<(?!(?:p|br|b|strong|i|em|u|s|a|img|ul|ol|li|h[1-6]|blockquote|code|pre|hr)\b)[a-z]|<[a-z][^<>]*\s(?:style|class|dir|lang)=/i;
const source = ref(OTHER_MARKUP.test(model.value ?? ''));
const linkAddress = ref<string>();

const editor = useEditor({
  content: model.value ?? '',
  injectCSS: false,
  // "1. " and "*" are ordinary text in a questionnaire.
  enableInputRules: false,
  enablePasteRules: false,
  editable: !props.readonly,
  autofocus: props.autofocus && 'end',
  extensions: [
    StarterKit.configure({ link: { openOnClick: false, autolink: false }, trailingNode: false }),
    Image.configure({ inline: true }),
  ],
  editorProps: {
    attributes: {
      role: 'textbox',
      'aria-multiline': 'true',
      'aria-label': props.label,
      class: 'rich-text min-h-16 px-3 py-2 whitespace-pre-wrap outline-none',
    },
  },
  onUpdate: () => (model.value = currentHtml()),
});

/** A lone paragraph goes without its tags, so that a short text stays plain. */
function currentHtml() {
  const html = editor.value?.getHTML() ?? '';
  return editor.value?.state.doc.childCount === 1 ? html.replace(/^<p>(.*)<\/p>$/s, '$1') : html;
}

watch(model, (html) => {
  if ((html ?? '') === currentHtml()) return;
  source.value ||= OTHER_MARKUP.test(html ?? '');
  editor.value?.commands.setContent(html ?? '', { emitUpdate: false });
});

const chain = () => editor.value?.chain().focus();
const TOOLS = [
  { name: 'bold', icon: Bold, run: () => chain()?.toggleBold().run() },
  { name: 'italic', icon: Italic, run: () => chain()?.toggleItalic().run() },
  { name: 'underline', icon: Underline, run: () => chain()?.toggleUnderline().run() },
  { name: 'heading', icon: Heading2, run: () => chain()?.toggleHeading({ level: 2 }).run() },
  { name: 'bulletList', icon: List, run: () => chain()?.toggleBulletList().run() },
  { name: 'orderedList', icon: ListOrdered, run: () => chain()?.toggleOrderedList().run() },
  { name: 'link', icon: Link, run: () => (linkAddress.value = editor.value?.getAttributes('link').href ?? '') },
];

function applyLink() {
  const link = chain()?.extendMarkRange('link');
  (linkAddress.value ? link?.setLink({ href: linkAddress.value }) : link?.unsetLink())?.run();
}

function insertText(text: string) {
  if (source.value) model.value = (model.value ?? '') + text;
  else chain()?.insertContent({ type: 'text', text }).run();
}

function insertImage(src: string, alt: string) {
  if (source.value) insertText(Object.assign(document.createElement('img'), { src, alt }).outerHTML);
  else chain()?.setImage({ src, alt }).run();
}
</script>

<template>
  <UiField v-slot="{ control }" :label :name :hint :error :hide-label>
    <div
      class="border-edge bg-surface outline-accent rounded-lg border has-[[role=textbox]:focus,textarea:focus]:outline-2"
    >
      <div class="flex flex-wrap items-center gap-0.5 border-b p-1">
        <UiButton
          v-for="tool in TOOLS"
          :key="tool.name"
          variant="ghost"
          size="sm"
          :icon="tool.icon"
          :label="$t(`ui.richText.${tool.name}`)"
          :disabled="source"
          :aria-pressed="editor?.isActive(tool.name)"
          @click="tool.run"
        />
        <slot name="tools" :insert-text :insert-image />
        <UiButton
          class="ms-auto"
          variant="ghost"
          size="sm"
          :icon="Code"
          :label="$t('ui.richText.source')"
          :aria-pressed="source"
          @click="source = !source"
        />
      </div>
      <textarea
        v-if="source"
        v-model="model"
        v-bind="control"
        rows="6"
        class="block w-full px-3 py-2 font-mono text-xs outline-none"
      />
      <EditorContent v-show="!source" :editor />
    </div>
    <UiFormDialog
      :open="linkAddress !== undefined"
      :title="$t('ui.richText.link')"
      size="sm"
      :action="applyLink"
      @update:open="linkAddress = undefined"
    >
      <UiInput v-model="linkAddress" :label="$t('ui.richText.address')" :hint="$t('ui.richText.addressHint')" />
    </UiFormDialog>
  </UiField>
</template>
