import { expect } from '@open-wc/testing';
import { finds, found, reads, refuses, whole } from './reading.js';

describe('English e-mail addresses', () => {
  reads('email', String, {
    'amara dot okafor at example dot com': 'amara.okafor@example.com',
    'priya underscore n at example dot co dot uk': 'priya_n@example.co.uk',
    'sam eight four at example.com': 'sam84@example.com',
    'sam nineteen oh five at example dot org': 'sam1905@example.org',
    'j o h n at e x ample dot c o m': 'john@example.com',
    'Dot.One+x@Example.com': 'dot.one+x@example.com',
    'sam@example dot com': 'sam@example.com',
    'a double n dash lee at the rate example dot net': 'ann-lee@example.net',
  });

  refuses('email', [
    'me at sam at example dot com',
    'sam at home',
    'sam dot at example dot com',
    'meet at 5.30',
    'sam at example dot com and',
  ]);

  finds('email', {
    'email me at sam dot lee at example dot com at noon': ['sam dot lee at example dot com', 'lee at example dot com'],
    'it is sam@example.com thanks': ['sam@example.com'],
  });

  it('is less sure of whole words with no sign between them', () => {
    const [joined, last] = found('email', 'amara okafor at example dot com');
    expect(joined.value).to.equal('amaraokafor@example.com');
    expect(joined.sure).to.be.below(last.sure);
  });
});

describe('English web addresses', () => {
  reads('url', String, {
    'w w w dot example dot com slash about dash us': 'www.example.com/about-us',
    'h t t p s colon slash slash example dot org': 'https://example.org',
    'example.com:8080/x': 'example.com:8080/x',
    'example dot com slash index dot h t m l': 'example.com/index.html',
  });

  it('keeps the case of a written path', () =>
    expect(whole('url', 'https://Example.com/A?b=1#c')).to.equal('https://example.com/A?b=1#c'));

  refuses('url', ['3.5', 'p.m.', 'example dot', 'sam@example.com', 'example dot com slash help please']);
});
