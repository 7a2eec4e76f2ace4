/** Of each kind of place in the example ships, the middle one. `bench/zones.ts` meshes them all. */
import { expect, test } from 'vitest';
import { conformityFaults } from '../../bench/zone-faults.ts';
import { rulePlaces } from '../../bench/zone-places.ts';
import { detailGeometry } from '../../src/analysis/details/geometry/geometry.ts';
import { zoneQuality } from '../../src/analysis/details/geometry/quality.ts';
import { buildModel } from '../../src/analysis/model/model.ts';
import { readShip } from '../../src/analysis/read-ship.ts';
import { packageFile } from '../../src/files/package-file.ts';

test.each([
  ['aframax', ['upper-knuckle', 'lower-knuckle', 'opening', 'toe', 'heel']],
  ['product-tanker', ['corrugation-foot', 'stiffener-end']],
])("the zones of the %s conform, and meet the rule's limits", (ship, kinds) => {
  const model = buildModel(readShip(packageFile(`meshes/${ship}.yaml`)));
  const places = rulePlaces(model);
  for (const kind of kinds) {
    const own = places.filter((place) => place.kind === kind);
    const place = own[own.length >> 1];
    const geometry = detailGeometry(model, place);
    const { shells, missing, triangles } = zoneQuality(geometry, place.meshSize);
    expect([missing, triangles < 0.01 * shells, conformityFaults(model, geometry)], place.name).toEqual([0, true, []]);
  }
});
