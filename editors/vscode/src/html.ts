// Text from the server becomes HTML only through these.

export function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${String(character.charCodeAt(0))};`);
}

export function formula(text: string): string {
  return escape(text.replaceAll("<->", "↔").replaceAll("->", "→"));
}

/** The server quotes formulas between backticks. */
export function prose(text: string): string {
  return text
    .split("`")
    .map((part, i) => (i % 2 === 1 ? `<code>${formula(part)}</code>` : escape(part)))
    .join("");
}

/** The attributes and the content must be escaped already. */
export function tag(name: string, attributes: Record<string, string | number>, content = ""): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${String(value)}"`);
  return `<${name}${written.join("")}>${content}</${name}>`;
}
