// Shows what the widget knows and does, from its public events alone. It never asks for the context, so the page is
// not scanned before first use; and its shadow root is closed, so what it draws is not read as a change to the page.

const KEPT_ENTRIES = 60;
const OPEN_KEY = 'quillfern-inspector-open';

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function entry(kind, summary, detail) {
  const heading = element('summary', {}, element('b', { className: kind }, kind), ' ', summary);
  return element('details', {}, heading, element('pre', {}, JSON.stringify(detail, null, 2)));
}

function describeCommand({ classification, action, destination, fields }) {
  return fields ? `input: ${fields.map(({ id }) => id).join(', ')}` : `${classification}: ${destination ?? action}`;
}

/** Storage can be blocked, and then the inspector just starts closed on each page. */
function remembered(open) {
  try {
    if (open !== undefined) sessionStorage.setItem(OPEN_KEY, open);
    return sessionStorage.getItem(OPEN_KEY) === 'true';
  } catch {
    return false;
  }
}

class DemoInspector extends HTMLElement {
  #toggle = element('button', { onclick: () => this.#show(this.#drawer.hidden) });
  #log = element('div', { className: 'log' });
  #context = element('div', { className: 'context' });
  #drawer = element(
    'section',
    { ariaLabel: 'Inspector', tabIndex: 0 },
    element('h2', {}, 'Events, newest first'),
    this.#log,
    element('h2', {}, 'Page context'),
    this.#context,
  );

  constructor() {
    super();
    const styles = element('link', { rel: 'stylesheet', href: new URL('inspector.css', import.meta.url) });
    this.attachShadow({ mode: 'closed' }).append(styles, this.#toggle, this.#drawer);

    const on = (name, handle) => document.addEventListener(name, ({ detail }) => handle(detail));
    on('voice-context', (context) => this.#showContext(context));
    on('voice-transcript', (heard) => heard.final && this.#add('heard', heard.text, heard));
    on('voice-command', (command) => this.#add('command', describeCommand(command), command));
    on('voice-result', ({ result }) =>
      this.#add('result', result.ok ? 'ok' : (result.error?.code ?? 'failed'), result),
    );
    on('voice-reply', (reply) => this.#add('reply', reply.text, reply));
    on('voice-error', (error) => this.#add('error', error.code, error));
  }

  connectedCallback() {
    this.#show(remembered());
  }

  #show(open) {
    this.#drawer.hidden = !open;
    this.#toggle.textContent = open ? 'Close the inspector' : 'Open the voice inspector';
    this.#toggle.ariaExpanded = String(open);
    this.toggleAttribute('open', open);
    remembered(open);
  }

  #add(kind, summary, detail) {
    this.#log.prepend(entry(kind, summary, detail));
    this.#log.children[KEPT_ENTRIES]?.remove();
  }

  #showContext({ fields, destinations, ...rest }) {
    this.#context.replaceChildren(
      ...fields.map((field) => entry('field', `${field.id} ${field.name} = ${JSON.stringify(field.value)}`, field)),
      entry('links', destinations.join(', '), destinations),
      entry('page', rest.title, rest),
    );
  }
}

customElements.define('demo-inspector', DemoInspector);
