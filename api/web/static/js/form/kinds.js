// The editor for each kind of field. An editor has an `element`, and a `refresh()` that brings it
// into line with the draft and the last assessment.

import { listField, mappingField } from "./collections.js";
import { recordField } from "./records.js";
import { choiceField, typedField } from "./scalars.js";
import { tableField } from "./tables.js";

export function fieldFor(place, options = {}) {
  const editors = {
    record: recordField,
    list: listField,
    mapping: mappingField,
    table: tableField,
    choice: choiceField,
  };
  const editor = (editors[place.spec.kind] ?? typedField)(place, options);
  editor.element.dataset.place = place.pointer;
  return { ...editor, place };
}
