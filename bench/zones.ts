// npx tsx bench/zones.ts [SHIP.yaml...]: meshes every place that some loading could make the rule's choice, and judges the zones.
import { detailGeometry } from '../src/analysis/details/geometry/geometry.ts';
import { zoneQuality, zoneWarning } from '../src/analysis/details/geometry/quality.ts';
import { buildModel } from '../src/analysis/model/model.ts';
import { readShip } from '../src/analysis/read-ship.ts';
import { packageFile } from '../src/files/package-file.ts';
import { table } from '../src/report/text-table.ts';
import { conformityFaults } from './zone-faults.ts';
import { rulePlaces } from './zone-places.ts';

const paths = process.argv.length > 2 ? process.argv.slice(2) : ['vlcc', 'aframax', 'product-tanker'].map((name) => packageFile(`meshes/${name}.yaml`));
const rows = paths.flatMap((path) => {
  const model = buildModel(readShip(path));
  const judged = rulePlaces(model).map((place) => {
    try {
      const geometry = detailGeometry(model, place);
      const [fault] = conformityFaults(model, geometry);
      if (fault) throw new Error(fault);
      const quality = zoneQuality(geometry, place.meshSize);
      if (quality.missing > 0) console.error(zoneWarning(geometry, place));
      return { kind: place.kind, quality };
    } catch (error) {
      console.error(`${place.name}: ${(error as Error).message}`);
      return { kind: place.kind };
    }
  });
  return [...new Set(judged.map(({ kind }) => kind))].map((kind) => {
    const own = judged.filter((each) => each.kind === kind);
    const meshed = own.flatMap(({ quality }) => quality ?? []);
    const total = (key: 'shells' | 'missing' | 'inSharpCorners' | 'triangles'): number => meshed.reduce((sum, quality) => sum + quality[key], 0);
    const sound = meshed.filter(({ missing }) => missing === 0).length;
    if (sound < own.length) process.exitCode = 1;
    return [model.name, kind, own.length, meshed.length, sound, total('shells'), total('missing'), total('inSharpCorners'), total('triangles')].map(String);
  });
});
console.log(table(['Ship', 'Kind', 'Places', 'Meshed', 'Within the limits', 'Shells in zones', 'Missing a limit', 'In sharp corners', 'Triangles'], rows));
