interface I18n {
  locale?: string;
  load(locale: string, messages: never): void;
  activate(locale: string): void;
}

/** Lingui draws nothing until a locale is active. One that the project has activated stays. */
export function activateLingui<Instance extends I18n>(i18n: Instance): Instance {
  if (i18n.locale) return i18n;
  i18n.load('en', {} as never);
  i18n.activate('en');
  return i18n;
}
