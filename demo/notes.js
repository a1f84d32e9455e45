// A site's own commands: a state, lists of choices, a dialogue, and commands inside dictation.

const PATIENTS = [
  { value: 'Mr. Worcester', say: ['mister wooster', 'wooster'] },
  { value: 'Ms. Okoye' },
  { value: 'Mrs. Lindqvist' },
];
const TESTS = [{ value: 'full blood count', say: ['FBC', 'CBC'] }, 'chest X-ray', 'lipid panel'];
const NORMAL = {
  lungs: 'Lungs are clear on both sides.',
  heart: 'Heart sounds are regular, with no murmur.',
  abdomen: 'Abdomen is soft and not tender.',
};

await customElements.whenDefined('voice-touchpoint');
const touchpoint = document.querySelector('voice-touchpoint');
const { commands } = touchpoint;
const form = document.querySelector('form');
const { patient, plan } = form.elements;
const sections = [...form.querySelectorAll('textarea')];
const status = form.querySelector('[role=status]');
/** Each patient's unsigned note, so that changing charts loses nothing. */
const drafts = new Map();
let open = '';
let [current] = sections;

function showChart(name) {
  drafts.set(
    open,
    sections.map(({ value }) => value),
  );
  patient.value = open = name;
  sections.forEach((section, at) => (section.value = drafts.get(name)?.[at] ?? ''));
  for (const control of [...sections, form.querySelector('button')]) control.disabled = !name;
  status.textContent = '';
  touchpoint.setState({ patient: name });
  if (!name) return commands.leave('chart-open');
  commands.enter('chart-open');
  sections[0].focus();
}

function sign() {
  const signed = `Signed the note for ${open}.`;
  form.reset();
  showChart('');
  return (status.textContent = signed);
}

for (const section of sections) section.addEventListener('focus', () => (current = section));
patient.append(...PATIENTS.map(({ value }) => new Option(value)));
patient.addEventListener('change', () => showChart(patient.value));
form.addEventListener('submit', (event) => {
  event.preventDefault();
  sign();
});
showChart('');

commands.add({
  name: 'open-chart',
  set: 'Charts',
  phrases: ['(open|show) [the|a] chart [(for|of) {patient}]'],
  description: 'Open a patient’s chart',
  slots: { patient: { values: PATIENTS, required: true, prompt: 'For which patient?' } },
  run({ slots, suggest }) {
    showChart(slots.patient);
    suggest(['Order a test', 'Normal lungs', 'Sign the note']);
    return `The chart of ${slots.patient} is open. Dictate the history.`;
  },
});

commands.add({
  name: 'order-test',
  set: 'Charts',
  when: 'chart-open',
  phrases: ['order [a|an] (test|{test})'],
  description: 'Add a test to the plan',
  slots: { test: { values: TESTS, required: true, prompt: 'Which test?' } },
  async run({ slots, state, ask }) {
    const urgency = await ask('How soon?', ['routine', 'urgent']);
    if (state.patient !== open) return 'Another chart is open now, so nothing was ordered.';
    plan.value = `${plan.value} Ordered: ${slots.test}, ${urgency}.`.trim();
    return `Ordered a ${slots.test} for ${state.patient}.`;
  },
});

commands.add({
  name: 'sign',
  set: 'Charts',
  when: 'chart-open',
  phrases: ['sign [the] note'],
  description: 'Sign and close this note',
  confirm: true,
  run: sign,
});

commands.add({
  name: 'normal-finding',
  set: 'While dictating',
  when: 'chart-open',
  phrases: ['normal {system}'],
  description: 'Write the standard finding',
  slots: { system: { values: Object.keys(NORMAL) } },
  inline: { replace: ({ slots }) => NORMAL[slots.system] },
});

commands.add({
  name: 'next-section',
  set: 'While dictating',
  when: 'chart-open',
  phrases: ['next section'],
  description: 'Go on in the next part of the note',
  inline: 'remove',
  run: () => sections[(sections.indexOf(current) + 1) % sections.length].focus(),
});

await touchpoint.nudge('Try “Open the chart for Mister Wooster”');
