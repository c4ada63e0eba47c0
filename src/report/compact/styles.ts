import type { RecordHead } from '../../record/record.js';
import { element } from '../markup.js';
import { shippedTemplate, shortCss } from '../templates.js';
import { CHROMATICITY_BACKDROP } from './chart.js';

/** The stylesheet that the compact pages of a run share. */
export function compactStyles({ presentation }: RecordHead): string {
  const report = shortCss(shippedTemplate('report.css'));
  const { attributes, content } = CHROMATICITY_BACKDROP;
  const style = element('style', {}, report, "svg { font-family: 'Segoe UI', 'Liberation Sans', Arial, sans-serif }");
  const image = element('svg', { xmlns: 'http://www.w3.org/2000/svg', ...attributes }, style, content);
  const url = `data:image/svg+xml,${encodeURIComponent(image.toHTML())}`;
  const backdrop = `.chromaticity { background: url("${url}") 0 0 / 100% 100% }`;
  return `@charset "utf-8";\n${report}\n${shortCss(shippedTemplate('compact/unit.css'))}\n${backdrop}\n${logoStyle(presentation?.logo)}`;
}

/** The pages hold an empty image, so that the logo is stored once. */
function logoStyle(logo: string | undefined): string {
  if (!logo) return '';
  const background = `url("${encodeURI(logo)}") right / contain no-repeat`;
  return `.logo { width: 14rem; height: 3.4rem; background: ${background}; print-color-adjust: exact }\n`;
}
