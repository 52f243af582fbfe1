// A file that the vessel carries within it, such as a hull.

import { button, el, notify, setText } from "../dom.js";
import { isRecord } from "../pointer.js";

function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split("base64,")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

export function uploadField(place) {
  const { name, content, most_bytes: mostBytes } = place.spec.upload;
  const picker = el("input", { type: "file", hidden: true, "data-uploads": place.pointer });
  const choose = button("", "", () => picker.click(), { "data-pointer": place.pointer });
  const state = el("span.state");

  picker.addEventListener("change", async () => {
    const [file] = picker.files;
    picker.value = "";
    if (!file) return;
    if (file.size > mostBytes)
      return notify(`${file.name} is over the limit of ${Math.floor(mostBytes / 1e6)} MB.`);
    const encoded = await base64Of(file).catch(() => notify(`${file.name} could not be read.`));
    if (encoded === undefined) return;
    place.set({
      ...(isRecord(place.value) ? place.value : {}),
      [name]: file.name,
      [content]: encoded,
    });
  });

  function refresh() {
    const encoded = place.value?.[content];
    const size = encoded && `${Math.ceil((encoded.length * 3) / 4000).toLocaleString("en")} kB`;
    setText(state, size ? `${place.value[name] ?? "File"}, ${size}` : "No file.");
    setText(choose, size ? "Replace the file" : "Choose a file");
  }
  return { element: el("div.upload", choose, state, picker), refresh };
}
