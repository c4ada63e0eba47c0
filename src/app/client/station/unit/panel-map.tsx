import type { VNode } from 'preact';
import { t } from '../../../../language/translate.js';
import type { PatternPatch } from '../../../patterns/catalogue.js';
import type { StepView } from '../../../station/views/unit.js';

/** Single pixels would be a grey blur, so each is drawn as this many hundredths of the panel's width. */
const ENLARGED_PIXEL = 1.25;

function Patch({ patch: { colour, mask, ...box }, pixel }: { patch: PatternPatch; pixel: number }): VNode {
  const fill = `rgb(${colour.join()})`;
  if (!mask) return <rect {...box} fill={fill} />;
  return (
    <>
      <pattern
        id="fine-pattern"
        patternUnits="userSpaceOnUse"
        width={mask[0]!.length * pixel}
        height={mask.length * pixel}
      >
        {mask.flatMap((row, y) =>
          row.map(
            (isOn, x) => isOn === 1 && <rect x={x * pixel} y={y * pixel} width={pixel} height={pixel} fill={fill} />,
          ),
        )}
      </pattern>
      <rect {...box} fill="url(#fine-pattern)" />
    </>
  );
}

/** Drawn around the origin, in hundredths of the panel's width. A value near an edge moves inwards. */
function Spot({ x, y, label, value, isCurrent }: StepView['spots'][number]): VNode {
  return (
    <g class={`spot ${isCurrent ? 'current' : value ? 'taken' : ''}`}>
      {isCurrent && <circle class="halo" r={5.6} />}
      <circle r={isCurrent ? 3.6 : 2.4} />
      <text>{label || '+'}</text>
      {value && (
        <text class="value" x={x < 0.1 ? 1.5 : x > 0.9 ? -1.5 : 0} y={y > 0.9 ? -5 : 5.2}>
          {value}
        </text>
      )}
    </g>
  );
}

/** The panel as the operator faces it: its pattern, and where the probe goes. */
export function PanelMap({ picture, spots }: Pick<StepView, 'picture' | 'spots'>): VNode {
  const { width, height, frames, title } = picture;
  const unit = width / 100;
  const edge = unit * 3;
  const bezel = { x: -edge, y: -edge, width: width + 2 * edge, height: height + 2 * edge };
  const isFine = frames.flat().some(({ mask }) => mask);
  return (
    <figure id="map">
      <svg viewBox={Object.values(bezel).join(' ')} role="img" aria-label={t('The panel, showing {title}', { title })}>
        <rect class="bezel" {...bezel} rx={unit * 1.5} />
        <g class="picture">
          {frames.map((patches, index) => (
            <g class={index > 0 ? 'blink' : undefined}>
              {patches.map((patch) => (
                <Patch patch={patch} pixel={unit * ENLARGED_PIXEL} />
              ))}
            </g>
          ))}
        </g>
        {spots.map((spot) => (
          <g transform={`translate(${spot.x * width} ${spot.y * height}) scale(${unit})`}>
            <Spot {...spot} />
          </g>
        ))}
      </svg>
      <figcaption>
        {isFine ? t('Pattern: {title} (single pixels, enlarged here)', { title }) : t('Pattern: {title}', { title })}
      </figcaption>
    </figure>
  );
}
