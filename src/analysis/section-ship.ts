import { readYamlText } from '../files/yaml-file.ts';
import { looksLikeOcx } from '../formats/ocx/read.ts';
import { parseShip, readShip } from './read-ship.ts';
import { midshipGirder } from './section/midship-alone.ts';
import { holdsMidshipAlone } from './section/midship-form.ts';
import type { SectionReport } from './section/report.ts';
import { hullGirder } from './section/tanker.ts';

/** The hull girder's properties and checks, for a tanker or for a file with a midship section alone. */
export function shipSection(path: string): SectionReport {
  if (looksLikeOcx(path)) return hullGirder(readShip(path));
  const text = readYamlText(path);
  return holdsMidshipAlone(text, path) ? midshipGirder(text, path) : hullGirder(parseShip(text, path, { webStiffeners: false }));
}
