// The shop's own behaviour. Nothing here knows of voice.

const REGIONS = {
  US: `Alabama, Alaska, Arizona, Arkansas, California, Colorado, Connecticut, Delaware, District of Columbia, Florida,
    Georgia, Hawaii, Idaho, Illinois, Indiana, Iowa, Kansas, Kentucky, Louisiana, Maine, Maryland, Massachusetts,
    Michigan, Minnesota, Mississippi, Missouri, Montana, Nebraska, Nevada, New Hampshire, New Jersey, New Mexico,
    New York, North Carolina, North Dakota, Ohio, Oklahoma, Oregon, Pennsylvania, Rhode Island, South Carolina,
    South Dakota, Tennessee, Texas, Utah, Vermont, Virginia, Washington, West Virginia, Wisconsin, Wyoming`,
  CA: `Alberta, British Columbia, Manitoba, New Brunswick, Newfoundland and Labrador, Northwest Territories,
    Nova Scotia, Nunavut, Ontario, Prince Edward Island, Quebec, Saskatchewan, Yukon`,
  AU: `Australian Capital Territory, New South Wales, Northern Territory, Queensland, South Australia, Tasmania,
    Victoria, Western Australia`,
};

const country = document.querySelector('#country');

function listRegions() {
  const options = REGIONS[country.value].split(/,\s+/).map((name) => new Option(name));
  document.querySelector('#state').replaceChildren(new Option('Choose…', ''), ...options);
}

if (country) {
  listRegions();
  country.addEventListener('change', listRegions);
}

document.addEventListener('submit', (event) => {
  event.preventDefault();
  event.target.querySelector('[role=status]').textContent = 'Thank you. This is a demo, so nothing was sent.';
});
