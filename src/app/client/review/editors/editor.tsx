import type { VNode } from 'preact';
import type { ItemView } from '../../../panels/review-view.js';
import type { EditorProps } from './editor-props.js';
import { IntervalEditor } from './interval-editor.js';
import { LimitEditor } from './limit-editor.js';
import { ChecklistChoice, TheRest } from './missing.js';
import { PanelEditor } from './panel-editor.js';
import { ConnectorEditor, EdidEditor, MethodsEditor, ReliabilityEditor } from './part-editors.js';
import { PointsEditor } from './points-editor.js';

const EDITORS = {
  panel: PanelEditor,
  conditions: LimitEditor,
  points: PointsEditor,
  methods: MethodsEditor,
  reliability: ReliabilityEditor,
  connector: ConnectorEditor,
  edid: EdidEditor,
  limits: LimitEditor,
  sequence: IntervalEditor,
  checklist: ChecklistChoice,
  rest: TheRest,
} satisfies Record<ItemView['kind'], unknown>;

/** The fields of any item. They change only what they show, so every other key of the value is kept. */
export function Editor(props: EditorProps<object>): VNode {
  const Fields = EDITORS[props.item.kind];
  return (
    <fieldset class="stack" disabled={!props.review.isEditable}>
      <Fields {...props} />
    </fieldset>
  );
}
