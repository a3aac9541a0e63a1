import { useAttrs } from 'vue';

/** `class` lays out the whole field, and every other attribute belongs to its control. */
export function useControlAttrs() {
  const attrs = useAttrs();
  return () => ({ ...attrs, class: undefined });
}
