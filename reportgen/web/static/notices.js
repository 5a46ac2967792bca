// Messages across the top of the page. A new one replaces an old one of its topic.

import { $, button, element, faultText } from "./dom.js";

const shown = new Map();

export function withdraw(topic) {
  shown.get(topic)?.remove();
  shown.delete(topic);
}

export function withdrawAll() {
  [...shown.keys()].forEach(withdraw);
}

// `tone` is plain, good or bad. `actions` are buttons; without any, it can be closed.
export function tell(topic, tone, content, actions = [button("Close", () => withdraw(topic))]) {
  withdraw(topic);
  const notice = element("div", { className: `notice ${tone}` }, element("div", {}, ...content), ...actions);
  notice.dataset.topic = topic;
  if (tone === "bad") notice.role = "alert";
  shown.set(topic, notice);
  $("#notices").append(notice);
  return notice;
}

export function tellFaults(topic, faults, actions) {
  const lines = faults.map((fault) => {
    const place = [fault.file, fault.line && `line ${fault.line}`, fault.key].filter(Boolean).join(", ");
    return element("p", {}, ...(place ? [element("b", {}, `${place}: `)] : []), ...faultText(fault));
  });
  return tell(topic, "bad", lines, actions);
}
