import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, Link, Route, Routes } from 'react-router';
import { Voice } from './Voice';

function Home() {
  const [city, setCity] = useState('');
  return (
    <form>
      <label>
        City <input value={city} onChange={(event) => setCity(event.target.value)} />
      </label>
      <output>{city}</output>
    </form>
  );
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <BrowserRouter>
      <Link to="/pricing">Pricing</Link>
      <Routes>
        <Route path="/" element={<Home />} />
        {['pricing', 'basket', 'terms'].map((name) => (
          <Route key={name} path={`/${name}`} element={<h1>{name}</h1>} />
        ))}
      </Routes>
      <Voice />
      <voice-form on-device />
    </BrowserRouter>
  </StrictMode>,
);
