import type { Plugin } from "vite";

const POLICY = [
  "default-src 'none'",
  // Graphviz is WebAssembly. It runs in a worker, to which some browsers apply the page's policy.
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "connect-src 'self'",
  // Monaco writes its theme and its lines' positions as inline styles.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
];

/** Puts the policy into the built page, since a static host sends no headers of ours. */
export function securityPolicy(): Plugin {
  const tag = `<meta http-equiv="Content-Security-Policy" content="${POLICY.join("; ")}" />`;
  return {
    name: "munu-security-policy",
    apply: "build",
    transformIndexHtml: (html) => html.replace(/<meta charset[^>]*>/, `$&\n    ${tag}`),
  };
}
