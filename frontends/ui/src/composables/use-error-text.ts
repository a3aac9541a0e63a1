import { useI18n } from 'vue-i18n';
import { toApiError } from '../api/api-error';

/** Words for a failure: the message `problems.<code>` where a feature gives one, else the server's. */
export function useErrorText() {
  const { t, te } = useI18n();
  return (thrown: unknown) => {
    const error = toApiError(thrown);
    return te(`problems.${error.code}`) ? t(`problems.${error.code}`) : error.message;
  };
}
