import { readOcx } from '../src/formats/ocx/read.ts';
import { SPECIMENS, workedCapacity } from '../bench/advanced-panels.ts';
console.log(readOcx('../shared/public/ocx/NAPA-OCX_M3.3docx').masses.map(m=>[m.part.name,m.modelled/m.stated]));
console.log(workedCapacity(SPECIMENS[27]).mode);
