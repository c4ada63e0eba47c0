import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../../language/translate.js';
import type { WrittenPanel, WrittenProfile } from '../../../../test-plan/schema/profile.js';
import { ChoiceField } from '../../shared/inputs.js';
import type { EditorProps } from './editor-props.js';
import { Basis } from './inputs.js';
import { withRow } from './rows.js';

type PointSet = NonNullable<WrittenProfile['points']>[string];
type Area = WrittenPanel['active_area'];

const MAP_SIZE = 250;
const DOT = 9;

/** For the map alone. It knows the usual forms, such as 10, W/6, 5*W/6 and H-10. */
function millimetres(written: string | number | undefined, { width, height }: Area): number | undefined {
  const text = String(written ?? '').replaceAll(' ', '');
  const [, times = 1, side, parts = 1, more = 0] =
    /^(?:([\d.]+)\*)?([WH])(?:\/([\d.]+))?([+-][\d.]+)?$/.exec(text) ?? [];
  const mm = side ? (+times * (side === 'W' ? width : height)) / +parts + +more : Number(text || NaN);
  return Number.isFinite(mm) ? mm : undefined;
}

function PointMap({ area, places }: { area: Area; places: (number | undefined)[][] }): VNode {
  const scale = MAP_SIZE / Math.max(area.width, 1.4 * area.height);
  const width = area.width * scale;
  const height = area.height * scale;
  return (
    <svg
      class="point-map"
      role="img"
      aria-label={t('Map of the measuring points')}
      width={width + 2 * DOT}
      height={height + 2 * DOT}
      viewBox={`${-DOT} ${-DOT} ${width + 2 * DOT} ${height + 2 * DOT}`}
    >
      <rect width={width} height={height} />
      {places.map(
        ([x, y], n) =>
          x !== undefined &&
          y !== undefined && (
            <g transform={`translate(${x * scale} ${y * scale})`}>
              <circle r={DOT} />
              <text dy="0.35em">{n + 1}</text>
            </g>
          ),
      )}
    </svg>
  );
}

export function PointsEditor({ review, item, value, onChange }: EditorProps<PointSet>): VNode {
  const { area, points } = review.view;
  const { at = [] } = value;
  const { layouts = [] } = item;
  const saved = item.value as PointSet | undefined;
  const [isTyping, setTyping] = useState(false);
  const layout = layouts.findIndex((one) => one.at.join(' ') === at.join(' '));
  const places = at.map((pair, n) => {
    const known = saved?.at[n]?.join() === pair.join() && points.find(({ id }) => id === `${item.id}_${n + 1}`);
    return known ? [known.x, known.y] : pair.map((one) => millimetres(one, area));
  });
  const options = layouts.map(({ title }, n): [string, string] => [String(n), title]);
  return (
    <>
      {layouts[0] && (
        <ChoiceField
          label={t('Layout')}
          value={isTyping ? '-1' : String(layout)}
          options={[...options, ['-1', t('Another layout')]]}
          onValue={(n) => {
            setTyping(n === '-1');
            onChange({ ...value, at: layouts[Number(n)]?.at ?? at });
          }}
        />
      )}
      <div class="beside">
        <PointMap area={area} places={places} />
        <Basis
          legend={t('These points are')}
          value={value.confidence}
          saved={saved?.confidence}
          onChange={(confidence) => onChange({ ...value, confidence })}
        />
      </div>
      {(isTyping || layout < 0) && (
        <>
          <small>
            {t('x and y in mm from the top left. W and H are the active width and height, as in W/4 or H-10.')}
          </small>
          <div class="columns three">
            {at.map((pair, n) => (
              <div class="point">
                <b>{n + 1}</b>
                {pair.map((one, axis) => (
                  <input
                    aria-label={`${'xy'[axis]} ${n + 1}`}
                    required
                    value={one}
                    onInput={({ currentTarget }) => {
                      setTyping(true);
                      onChange({
                        ...value,
                        at: withRow(at, n, withRow(pair, axis, currentTarget.value.toUpperCase())),
                      });
                    }}
                  />
                ))}
              </div>
            ))}
          </div>
        </>
      )}
      {value.note && <p class="quiet">{value.note}</p>}
    </>
  );
}
