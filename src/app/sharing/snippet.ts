function attribute(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** HTML that shows a link as a live figure. */
export function embedSnippet(link: string, title: string): string {
  const look = 'width="100%" height="520" style="border: 1px solid #ccc" loading="lazy" allow="fullscreen"';
  return `<iframe title="${attribute(title)}" ${look} src="${attribute(link)}"></iframe>`;
}
