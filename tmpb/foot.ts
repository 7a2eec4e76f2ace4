import { rulePlaces } from '../bench/zone-places.ts';
import { detailGeometry } from '../src/analysis/details/geometry/geometry.ts';
import { zoneQuality, zoneWarning } from '../src/analysis/details/geometry/quality.ts';
import { buildModel } from '../src/analysis/model/model.ts';
import { readShip } from '../src/analysis/read-ship.ts';
const model = buildModel(readShip('meshes/product-tanker.yaml'));
for (const place of rulePlaces(model).filter((p) => new RegExp(process.argv[2]).test(p.name))) {
  const t = Date.now(); const g = detailGeometry(model, place);
  console.log(place.name, JSON.stringify(zoneQuality(g, place.meshSize)), Date.now() - t);
}
