import { closedFormCapacity, SPECIMENS, workedCapacity } from '../bench/advanced-panels.ts';
const ccx=[1.156,1.071,1.397,0.998,1.059,1.089,1.232,1.091,1.710,1.055,0.900,1.139,0.922,0.800,0.740,1.031,1.100,0.876,1.331,0.463,0.808,1.247,1.357,1.339,1.047,1.247,1.248,0.860,0.860,0.719];
const percent = (s) => `${s < 0 ? '−' : '+'}${Math.abs(100 * s).toFixed(1)}`;
const d=[[],[]];
SPECIMENS.forEach((s,i)=>{const { name, profile, panel: { a, b, t, yieldStress }, load: { sx, sy, tau, pressure } } = s;
 const cells=[1/workedCapacity(s).utilisation, closedFormCapacity(s)].flatMap((f,k)=>{d[k].push(f/ccx[i]-1);return [f.toFixed(3),percent(f/ccx[i]-1)]});
 console.log(`| ${[name, `${a} × ${b} × ${t}`, yieldStress, profile, [sx, sy, tau, pressure].join(', '), ccx[i].toFixed(3), ...cells].join(' | ')} |`);});
for (const l of d) console.error(percent(l.reduce((a,b)=>a+b)/30), percent(l.reduce((a,b)=>a+Math.abs(b),0)/30), percent(Math.min(...l)), percent(Math.max(...l)));
