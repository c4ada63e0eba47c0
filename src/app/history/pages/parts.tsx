import type { ComponentChildren, VNode } from 'preact';
import type { FoundRun } from '../../../history/find.js';
import { runRemarks } from '../../../history/wording.js';
import type { Markup } from '../../../report/markup.js';
import { SimulatedBadge } from '../../components/status.js';
import { reportAddress } from '../addresses.js';

export function LotLink({ run }: { run: FoundRun }): VNode {
  return (
    <>
      <a href={reportAddress(run.folder)}>{run.lot}</a> {run.simulated && <SimulatedBadge />}
      {runRemarks({ ...run, simulated: false }).map((remark) => (
        <small>{remark}</small>
      ))}
    </>
  );
}

/** On a narrow screen it scrolls sideways, also by keyboard. */
export function Chart({ svg }: { svg: Markup }): VNode {
  return <div class="scroll" tabIndex={0} dangerouslySetInnerHTML={{ __html: svg.toHTML() }} />;
}

interface TableProps {
  /** The headings, where a list of one is that of a column of numbers. */
  columns: (string | [string])[];
  children: ComponentChildren;
}

export function Table({ columns, children }: TableProps): VNode {
  return (
    <div class="scroll">
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th class={Array.isArray(column) ? 'numeric' : undefined}>{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

export function Numbers({ values }: { values: readonly (string | number)[] }): VNode {
  return (
    <>
      {values.map((value) => (
        <td class="numeric">{value}</td>
      ))}
    </>
  );
}

interface TileProps {
  name: string;
  value: string | number;
  details: readonly (string | undefined)[];
  tone?: 'incomplete';
}

export function Tile({ name, value, details, tone }: TileProps): VNode {
  return (
    <div class={tone}>
      <dt>{name}</dt>
      <dd>
        {value}
        {details.map((detail) => detail && <small>{detail}</small>)}
      </dd>
    </div>
  );
}
