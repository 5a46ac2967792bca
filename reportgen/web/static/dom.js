// Text is only ever appended as text. The only HTML is the server's, in which a spec's text is escaped.

export const $ = (selector) => document.querySelector(selector);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(label, onclick, properties = {}) {
  return element("button", { type: "button", onclick, ...properties }, label);
}

// Like replaceChildren, but what is there already is not moved, and so keeps the focus.
export function arrange(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  children.forEach((child, at) => {
    if (parent.children[at] !== child) parent.insertBefore(child, parent.children[at] ?? null);
  });
}

export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export function faultText(fault) {
  return [`${capitalised(fault.cause)}. `, element("span", { className: "fix" }, `Fix: ${fault.fix}`)];
}

// A bar in `place`. It runs to and fro until `show` is told how much is done.
export function progressBar(place, title, stop) {
  const bar = element("progress", { ariaLabel: title });
  const count = element("span");
  place.replaceChildren(element("span", {}, title), bar, count, ...(stop ? [button("Stop", stop)] : []));
  place.hidden = false;
  return (done, total) => {
    if (done < total) Object.assign(bar, { max: total, value: done });
    else bar.removeAttribute("value");
    count.textContent = done < total ? `${done.toLocaleString("en")} of ${total.toLocaleString("en")}` : "";
  };
}
