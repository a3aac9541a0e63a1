import type { Component } from 'vue';
import type { RouteRecordRaw } from 'vue-router';
import type { User } from './session';

declare module 'vue-router' {
  interface RouteMeta {
    /** The message key of the page's name, for the breadcrumbs and the window title. */
    title?: string;
    /** The page under docs/ that the help link opens, such as `editor` or `editor#piping`. */
    help?: string;
    /** Reached without signing in, and drawn without the shell. */
    public?: boolean;
    /** Uses the whole width of the window. */
    wide?: boolean;
  }
}

export interface Link {
  /** A message key. */
  label: string;
  to: string;
  icon?: Component;
  order?: number;
  visible?: (user: User) => boolean;
}

export interface SurveyTab {
  /** A message key. */
  label: string;
  /** Below /surveys/:surveyId/. */
  path: string;
  order: number;
  /** The user needs one of these on the survey to see the tab. */
  permissions?: string[];
  /** For a tab that only some installations have. */
  visible?: () => boolean;
  /** Left out for polls. */
  surveysOnly?: boolean;
}

export interface SearchHit {
  label: string;
  to: string;
  detail?: string;
}

/** What a folder under features/ adds to the admin, as the default export of its index.ts. */
export interface Feature {
  routes?: RouteRecordRaw[];
  /** Children of /surveys/:surveyId. */
  surveyRoutes?: RouteRecordRaw[];
  surveyTabs?: SurveyTab[];
  /** Children of /resources. */
  resourceRoutes?: RouteRecordRaw[];
  resourceTabs?: Link[];
  /** Children of /setup. */
  setupRoutes?: RouteRecordRaw[];
  setupTabs?: Link[];
  /** Entries of the main menu. */
  menu?: Link[];
  /** Entries of the account menu. */
  accountMenu?: Link[];
  /** Further pages that the command palette offers. */
  commands?: Link[];
  /** Finds things for the command palette. */
  search?: (text: string) => Promise<SearchHit[]>;
}

export const defineFeature = (feature: Feature) => feature;
