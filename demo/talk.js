const slides = [...document.querySelectorAll('.slide')];
const narration = document.querySelector('voice-narration');
let current = 0;

function turn(step) {
  current = (current + step + slides.length) % slides.length;
  slides.forEach((slide, at) => (slide.hidden = at !== current));
  document.querySelector('#position').textContent = `${current + 1} of ${slides.length}`;
  narration.index = current;
}

document.querySelector('#previous').addEventListener('click', () => turn(-1));
document.querySelector('#next').addEventListener('click', () => turn(1));
