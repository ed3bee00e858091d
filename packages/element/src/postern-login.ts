// The build for a plain <script>. With `data-callback`, its tag alone is a whole callback page.
import { ATTRIBUTES } from './attributes.ts';
import { TAG } from './element.ts';
import './index.ts';

const script = document.currentScript;

if (script?.hasAttribute('data-callback')) {
  const element = document.createElement(TAG);
  for (const name of ATTRIBUTES) {
    const value = script.getAttribute(`data-${name}`);
    if (value !== null) element.setAttribute(name, value);
  }
  const show = (): void =>
    document.head.contains(script) ? document.body.append(element) : script.after(element);
  if (document.body) show();
  else document.addEventListener('DOMContentLoaded', show);
}
