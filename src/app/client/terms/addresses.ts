export const lotPage = (folder: string): string => `/lots/${encodeURIComponent(folder)}`;
export const termsApi = (folder: string): string => `/api${lotPage(folder)}/terms`;
