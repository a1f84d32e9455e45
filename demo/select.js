/** A select-only ARIA combobox. As in most design systems, its options exist only while it is open. */
export function enhanceSelect(box, input, choices) {
  let list;
  let active = 0;

  function highlight(index) {
    active = Math.max(0, Math.min(index, choices.length - 1));
    [...list.children].forEach((option, at) => option.classList.toggle('active', at === active));
    box.setAttribute('aria-activedescendant', list.children[active].id);
  }

  function close() {
    list?.remove();
    list = undefined;
    box.setAttribute('aria-expanded', 'false');
    box.removeAttribute('aria-controls');
    box.removeAttribute('aria-activedescendant');
  }

  function choose(index) {
    box.textContent = input.value = choices[index];
    close();
    input.dispatchEvent(new Event('change', { bubbles: true }));
  }

  function open() {
    list = Object.assign(document.createElement('ul'), { id: `${box.id}-list`, role: 'listbox' });
    list.setAttribute('aria-labelledby', box.getAttribute('aria-labelledby'));
    choices.forEach((textContent, index) => {
      const option = Object.assign(document.createElement('li'), { id: `${box.id}-${index}`, textContent });
      option.setAttribute('role', 'option');
      option.setAttribute('aria-selected', textContent === input.value);
      option.addEventListener('click', () => choose(index));
      list.append(option);
    });
    list.addEventListener('mousedown', (event) => event.preventDefault());
    box.after(list);
    box.setAttribute('aria-expanded', 'true');
    box.setAttribute('aria-controls', list.id);
    highlight(choices.indexOf(input.value));
  }

  box.addEventListener('mousedown', () => (list ? close() : open()));
  box.addEventListener('blur', close);
  box.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1, Home: -choices.length, End: choices.length }[event.key];
    const picks = event.key === 'Enter' || event.key === ' ';
    if (list && event.key === 'Escape') close();
    else if (!step && !picks) return;
    else if (!list) open();
    else if (picks) choose(active);
    else highlight(active + step);
    event.preventDefault();
  });
}
