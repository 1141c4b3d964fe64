import { picture } from './pages';

const STYLE_SHEET = `
body { margin: 0; font: 17px/1.55 "Segoe UI", system-ui, sans-serif; color: #22313a; }
header, main, footer { padding: 20px max(20px, 50% - 380px); }
header { display: flex; flex-wrap: wrap; gap: 8px 32px; justify-content: space-between; background: #0b5c63; }
header a { color: #fff; text-decoration: none; }
header a:hover { text-decoration: underline; }
header > a { font-weight: 700; }
nav { display: flex; flex-wrap: wrap; gap: 4px 20px; }
main { min-height: 60vh; }
h1, h2, a { color: #0b5c63; }
h1 { line-height: 1.2; }
img { max-width: 100%; height: auto; border-radius: 8px; }
.lead { font-size: 1.2em; }
footer { background: #eef4f5; font-size: 0.85em; }
`;

function template(body: string): Uint8Array {
  return Buffer.from(
    `<!DOCTYPE html>\n<html>\n<head><meta charset="utf-8"></head>\n<body>\n${body}\n</body>\n</html>\n`,
  );
}

/** The sandbox takes only a template's body, so the style sheet stands there. */
export function siteFrame(): Uint8Array {
  return template(`<style>${STYLE_SHEET}</style>
<header>
  <a href="../index.html">Blue Gate Cargo Bikes</a>
  <nav>
    <a href="../products/bikes.html">Bikes</a>
    <a href="../service/repairs.html">Repairs</a>
    <a href="../service/test-ride.html">Test ride</a>
    <a href="../company/about.html">About us</a>
    <a href="../de/lastenraeder.html" lang="de">Deutsch</a>
  </nav>
</header>
<main>{VIPCONTENT}</main>
<footer>Blue Gate Cargo Bikes is a made-up company. <a href="../service/questions.html">Questions and answers</a></footer>`);
}

export function homeFrame(): Uint8Array {
  return template(`{VIPCONTENT}
${picture('../products/city.png', 'A cargo bike in front of town houses')}
<h2>Room for the shopping, the tools or the children</h2>
<p>Compare <a href="../products/bikes.html">our two models</a>, then <a href="../service/test-ride.html">take one for a ride</a>.</p>`);
}
