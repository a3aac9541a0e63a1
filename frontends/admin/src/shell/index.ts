export { useCrumbs, type Crumb } from './breadcrumbs';
export { defineFeature } from './feature';
export { useRecent, useRecentItems } from './recent';
export { useSession, type User } from './session';
