import { chromium } from 'playwright-core'; import { spawn } from 'node:child_process'; import { readdirSync } from 'node:fs';
const b = await chromium.launch({ executablePath: '/usr/bin/chromium', args: ['--enable-unsafe-swiftshader'] });
for (const f of readdirSync('../shared/public/ocx')) {
  const s = spawn('node', ['dist/cli/main.js', 'view', '../shared/public/ocx/' + f]);
  const url = await new Promise((r) => s.stdout.once('data', (t) => r(String(t).trim())));
  const p = await b.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' }); p.on('pageerror', (e) => console.log(f, e.message));
  await p.goto(url); await p.waitForSelector('#picture'); await p.waitForTimeout(2500); await p.screenshot({ path: `/tmp/x/${f}.png` }); await p.close(); s.kill();
}
await b.close();
