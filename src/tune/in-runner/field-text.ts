const BY_TYPE: Record<string, string> = {
  email: 'user@example.com',
  url: 'https://example.com',
  tel: '2025550123',
  password: 'Secret-123!',
  number: '2',
  date: '2024-01-20',
  time: '09:30',
  month: '2024-01',
  'datetime-local': '2024-01-20T09:30',
};

const CODE = '123456';

const BY_NAME: [RegExp, string][] = [
  [/e-?mail/i, BY_TYPE.email!],
  [/passw/i, BY_TYPE.password!],
  [/url|website|link/i, BY_TYPE.url!],
  [/phone|mobile/i, BY_TYPE.tel!],
  [/otp|\bcode\b|\bpin\b/i, CODE],
  [/zip|postal/i, '10001'],
  [/amount|price|quantity|\bage\b|count\b|numeric|decimal/i, '20'],
];

/** What to type into a field so that the usual rules for it pass. */
export function textFor(field: HTMLInputElement): string {
  const about = ['name', 'autocomplete', 'inputmode', 'placeholder', 'aria-label']
    .map((name) => field.getAttribute(name))
    .join(' ');
  if (field.type === 'number' && field.min) return field.min;
  // A one-time password or a PIN takes digits, whatever its name and type say.
  const isCode =
    /one-time/i.test(about) || (/passw/i.test(about + field.type) && /numeric/.test(about));
  const text =
    (isCode ? CODE : undefined) ??
    BY_TYPE[field.type] ??
    BY_NAME.find(([names]) => names.test(about))?.[1] ??
    (field.localName === 'textarea' ? 'A short message.' : 'Sample');
  return text
    .padEnd(field.minLength, 'x')
    .slice(0, field.maxLength > 0 ? field.maxLength : undefined);
}
