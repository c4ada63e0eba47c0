import { t } from '../../../language/translate.js';

/** The app's answer as JSON. Rejects with an error whose message is for the user. */
export async function request<Answer>(address: string, init?: RequestInit): Promise<Answer> {
  const response = await fetch(address, init).catch(() => {
    throw new Error(t('panelcheck is not running, so that may not have been saved. Start it again.'));
  });
  if (!response.ok) throw new Error(await response.text());
  return (await response.json()) as Answer;
}

export function post<Answer>(address: string, body: object = {}): Promise<Answer> {
  return request(address, { method: 'POST', body: JSON.stringify(body) });
}
