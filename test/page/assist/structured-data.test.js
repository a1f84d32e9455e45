import { expect } from '@open-wc/testing';
import { parseLeniently } from '../../../src/page/assist/lenient-json.ts';
import { mountPage } from '../../support/widget.js';
import { assistOf, block, itemsOf, recordWarnings } from './setup.js';

const KETTLE = { '@type': 'Product', name: 'Kettle' };
const JSON_TEXT = JSON.stringify(KETTLE);

describe('JSON-LD', () => {
  for (const [name, text] of Object.entries({
    comments: `/* a */ { // b\r"@type": "Product", /* "c": 1, */ "name": "Kettle" } // d`,
    'an HTML comment around it': `<!--\n${JSON_TEXT}\n-->`,
    'an HTML comment before it': `<!-- made by {plugin} -->${JSON_TEXT}`,
    CDATA: `<![CDATA[${JSON_TEXT}]]>`,
    'CDATA in comments': `//<![CDATA[\n${JSON_TEXT}\n//]]>`,
    'trailing commas': '{"@type": "Product", "name": "Kettle", /* x */ },',
    'a semicolon, a byte-order mark and no-break spaces': `\ufeff\u00a0${JSON_TEXT};`,
  }))
    it(`reads ${name}`, () => expect(parseLeniently(text)).to.eql([KETTLE]));

  it('leaves strings as they are meant', () => {
    expect(parseLeniently(String.raw`["a,] // b /* c */ ]]>", "it\'s", "C:\dir", "\u00e9\"", "x${'\n\t'}y"]`)).to.eql([
      ['a,] // b /* c */ ]]>', "it's", 'C:\\dir', 'é"', 'x\n\ty'],
    ]);
  });

  it('takes values in a row, but does not join broken ones', () => {
    expect(parseLeniently('{"a":1}{"b":2}')).to.eql([{ a: 1 }, { b: 2 }]);
    expect(() => parseLeniently('{"a": 1 2}')).to.throw(SyntaxError);
  });

  it('unwraps arrays and graphs, and resolves references that form a cycle', async () => {
    const shop = { '@id': '#shop', '@type': 'Store', owns: { '@id': '#kettle' } };
    const kettle = { '@id': '#kettle', ...KETTLE, seller: { '@id': '#shop' } };
    const { structuredData } = await assistOf(
      block({ '@context': 'https://schema.org', '@graph': [kettle] }) + block([null, [shop]]),
    );
    expect(structuredData).to.eql([
      { '@context': 'https://schema.org', ...kettle, seller: shop },
      { ...shop, owns: kettle },
    ]);
  });

  it('skips what is broken, too large or too deep, with a warning each', async () => {
    const warnings = recordWarnings();
    const nested = (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;
    const blocks = ['{"name": ', { name: 'x'.repeat(1_000_000) }, nested(65), KETTLE, nested(64)];
    expect(await itemsOf(blocks.map(block).join(''))).to.eql([KETTLE, JSON.parse(nested(64))]);
    expect(warnings).to.have.length(3);
    expect(warnings[1]).to.contain('block 2 is skipped. It is over 1000000 characters');
    expect(warnings[2]).to.contain('deeper than 64');
  });

  it('bounds all blocks together', async () => {
    recordWarnings();
    expect(await itemsOf(block({ name: 'x'.repeat(900_000) }).repeat(3))).to.have.length(2);
  });
});

describe('microdata', () => {
  it('takes each value from where its element keeps it', async () => {
    expect(
      await itemsOf(`<div itemscope itemtype="http://schema.org/Book https://schema.org/Product" itemid="urn:isbn:1">
        <h1 itemprop="name alternateName">Tide <b>tables</b><br>2030<script>let x</script></h1>
        <meta itemprop="sku" content="T1"><link itemprop="availability" href="https://schema.org/InStock">
        <a itemprop="url" href="/tides">here</a><time itemprop="datePublished" datetime="2030-01-02">Then</time>
        <time itemprop="dateCreated">2029</time><data itemprop="gtin" value="42">x</data>
        <meter itemprop="rating" value="0.5"></meter><span itemprop="price" content="9.50">$9.50</span>
        <p hidden itemprop="author" itemscope><i itemprop="https://schema.org/name">Ann</i></p></div>`),
    ).to.eql([
      {
        '@type': ['Book', 'Product'],
        '@id': 'urn:isbn:1',
        name: 'Tide tables 2030',
        alternateName: 'Tide tables 2030',
        sku: 'T1',
        availability: 'https://schema.org/InStock',
        url: `${location.origin}/tides`,
        datePublished: '2030-01-02',
        dateCreated: '2029',
        gtin: '42',
        rating: '0.5',
        price: '9.50',
        author: { name: 'Ann' },
      },
    ]);
  });

  it('follows itemref in the order of the page, ends cycles, and keeps orphans', async () => {
    expect(
      await itemsOf(`<i id="one" itemprop="n">1</i><p itemscope itemref="one one gone"><i itemprop="n">2</i></p>
        <p id="a" itemprop="knows" itemscope itemref="b"><i itemprop="name">A</i></p>
        <p id="b" itemprop="knows" itemscope itemref="a b"><i itemprop="name">B</i></p>`),
    ).to.eql([{ n: ['1', '2'] }, { name: 'A', knows: { name: 'B' } }]);
  });

  it('bounds items that multiply through itemref', async () => {
    const warnings = recordWarnings();
    const levels = Array.from(
      { length: 30 },
      (_, n) => `<i id="n${n}" itemprop="a b c" itemscope itemref="n${n + 1}"></i>`,
    );
    const items = await itemsOf(`${block(KETTLE)}<p itemscope itemref="n0"></p>${levels.join('')}`);
    expect(items[0]).to.eql(KETTLE);
    expect(JSON.stringify(items).length).to.be.below(2_000_000);
    expect(warnings.join()).to.contain('too much structured data');
  });

  it('reads open shadow roots', async () => {
    const { root, touchpoint } = mountPage('<div></div>');
    root.firstChild.attachShadow({ mode: 'open' }).innerHTML = '<p itemscope><b itemprop="name">Deep</b></p>';
    expect((await touchpoint.getContext()).assist.structuredData[0].name).to.equal('Deep');
  });
});

describe('RDFa', () => {
  it('reads vocab, prefix, typeof, property and resource', async () => {
    expect(
      await itemsOf(`<div vocab="https://schema.org/" prefix="s: http://schema.org/ ex: https://example.org/ns#"
          typeof="Event s:Festival" resource="urn:fair">
        <a href="/fair" rel="nofollow"><b property="name s:headline">Fair</b></a>
        <time property="startDate" datetime="2030-05-01">May</time><i property="ex:mood" content="calm">!</i>
        <a property="url" href="https://example.org/"><i property="slogan">Come</i></a>
        <p property="location" typeof="Place"><b property="name">Green</b></p>
        <p rel="offers"><i typeof="Offer"><b property="price">5</b></i></p>
        <link property="organizer" resource="urn:ann"></div>
        <p vocab="https://schema.org/" resource="urn:ann" typeof="Person"><link property="performerIn" href="urn:fair"></p>
        <p resource="urn:ann"><b property="schema:name">Ann</b></p>`),
    ).to.eql([
      {
        '@type': ['Event', 'Festival'],
        '@id': 'urn:fair',
        name: 'Fair',
        headline: 'Fair',
        startDate: '2030-05-01',
        'https://example.org/ns#mood': 'calm',
        url: 'https://example.org/',
        slogan: 'Come',
        location: { '@type': 'Place', name: 'Green' },
        offers: { '@type': 'Offer', price: '5' },
        organizer: { '@type': 'Person', '@id': 'urn:ann', performerIn: { '@id': 'urn:fair' }, name: 'Ann' },
      },
    ]);
  });
});

describe('structured data', () => {
  const OPEN_GRAPH = `<meta property="og:type" content="product"><meta property="og:title" content="Mug">
    <meta property="product:price:amount" content="4"><meta property="csp-nonce" content="n0nce">`;

  it('falls back on Open Graph', async () => {
    expect(await itemsOf(OPEN_GRAPH)).to.eql([{ ...KETTLE, name: 'Mug', offers: { '@type': 'Offer', price: '4' } }]);
    expect(await itemsOf(block(KETTLE))).to.eql([KETTLE]);
  });

  it('drops __proto__ keys in every syntax', async () => {
    const items = await itemsOf(`${block('{"name": "a", "__proto__": {"polluted": 1}}')}
      <p itemscope><i itemprop="__proto__" itemscope><b itemprop="polluted">1</b></i><b itemprop="constructor">b</b></p>
      <p typeof="Thing"><b property="__proto__">1</b></p>`);
    expect(JSON.stringify(items)).to.equal('[{"name":"a"},{"constructor":"b"},{"@type":"Thing"}]');
    expect(items.map(({ polluted }) => polluted)).to.eql([undefined, undefined, undefined]);
  });

  it('does not take the query from the address of the page', async () => {
    expect(location.search).not.to.equal('');
    const [{ url }] = await itemsOf('<p itemscope><a itemprop="url" href="#top">Top</a></p>');
    expect(url).to.equal(`${location.origin}${location.pathname}#top`);
  });
});
