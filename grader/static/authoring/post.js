import { csrfToken } from "../drafts.js";

/** Posts fields or a form's data. With no connection, the status is 0. */
export async function post(address, fields) {
  const body = new FormData();
  for (const [name, value] of fields) body.append(name, value);
  try {
    const response = await fetch(address, {
      method: "POST",
      body,
      headers: { "HX-Request": "true", "X-CSRFToken": csrfToken() },
      signal: AbortSignal.timeout(60000),
    });
    return { status: response.status, text: await response.text() };
  } catch {
    return { status: 0, text: "" };
  }
}

export function notice(...content) {
  const paragraph = Object.assign(document.createElement("p"), { className: "notice error" });
  paragraph.append(...content);
  return paragraph;
}
