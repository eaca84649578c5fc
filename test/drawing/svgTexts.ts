const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"' };

export const textsOf = (svg) =>
  [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) =>
    text.replace(/&#?(\w+);/g, (_, code) => ENTITIES[code] ?? String.fromCharCode(code)),
  );
