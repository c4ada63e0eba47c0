const KEY = 'draft';

type FieldView = HTMLInputElement | HTMLSelectElement;

const fieldsOf = (form: HTMLFormElement): FieldView[] => [
  ...form.querySelectorAll<FieldView>('input[name], select[name]'),
];
const isBox = (field: FieldView): field is HTMLInputElement => field.type === 'checkbox';

/** Keeps what has been typed in a form and not yet sent, so that reloading the page does not lose it. */
export function withDraft(form: HTMLFormElement, name: string): HTMLFormElement {
  const draft = JSON.parse(sessionStorage.getItem(KEY) ?? '{}') as {
    name?: string;
    values?: Record<string, string | boolean>;
  };
  for (const field of draft.name === name ? fieldsOf(form) : []) {
    const value = draft.values?.[field.name];
    if (typeof value === 'string') field.value = value;
    else if (value !== undefined && isBox(field)) field.checked = value;
  }
  form.addEventListener('input', () => {
    const values = Object.fromEntries(
      fieldsOf(form).map((field) => [field.name, isBox(field) ? field.checked : field.value]),
    );
    sessionStorage.setItem(KEY, JSON.stringify({ name, values }));
  });
  return form;
}

export function dropDraft(): void {
  sessionStorage.removeItem(KEY);
}
