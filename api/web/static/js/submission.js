// A submission's page in the register: shows its stored result.

import { byId } from "./dom.js";
import { request } from "./http.js";
import { ResultView } from "./result/view.js";

const view = new ResultView(byId("verdict"), byId("details"));
request(byId("details").dataset.source).then(
  (result) => view.show(result),
  (refusal) => view.showNothing("The result could not be fetched", refusal.message),
);
