import { randomUUID } from 'node:crypto';
import { statSync, unwatchFile, watchFile } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { buildLoads } from '../analysis/loads/loads.ts';
import { buildModel } from '../analysis/model/model.ts';
import { BARE, bareModel, readingNotes } from '../analysis/ocx/bare-model.ts';
import { namesOcx, ocxFileOf, ocxPathOf } from '../analysis/ocx/read.ts';
import { isBare, readModel } from '../analysis/read-ship.ts';
import type { Scene } from '../analysis/scene/scene.ts';
import { shipScene, structureScene } from '../analysis/scene/ship-scene.ts';
import { InputError } from '../errors.ts';
import { readYamlText } from '../files/yaml-file.ts';
import { looksLikeOcx } from '../formats/ocx/read.ts';
import { viewerPage } from '../report/viewer-page.ts';
import { answer, type Site } from './server.ts';

/** What the server tells its pages. */
export interface LiveNews {
  /** Of the last model that could be built. */
  version: string;
  building?: boolean;
  /** Why the file as it stands gives no model. */
  problems?: string;
}

/** Looking at the file's date, unlike listening for events, also works with editors that replace it and on shared drives. */
const LOOK_EVERY_MS = 250;

/** The model of a ship file, built again whenever it or its OCX file is saved. While the file is wrong, the last good model stays. */
export function liveShip(path: string, onBuilt: (problems?: string) => void): { site: Site; close: () => void } {
  let news: LiveNews = { version: randomUUID() };
  let page = [...viewerPage(undefined, news)].join('');
  const listeners = new Set<ServerResponse>();
  const tellOne = (listener: ServerResponse): boolean => listener.write(`data: ${JSON.stringify(news)}\n\n`);
  const tell = (latest: LiveNews): void => {
    news = latest;
    listeners.forEach(tellOne);
  };

  let ocx: string | undefined;
  const watchOcx = (next: string | undefined): void => {
    if (next === ocx) return;
    if (ocx !== undefined) unwatchFile(ocx, onSave);
    ocx = next === path ? undefined : next;
    if (ocx !== undefined) watchFile(ocx, { interval: LOOK_EVERY_MS }, onSave);
  };

  const build = (): void => {
    try {
      watchOcx(ocxNamedBy(path));
      const scene = sceneOf(path);
      const version = randomUUID();
      page = [...viewerPage(scene, { version })].join('');
      tell({ version });
    } catch (error) {
      tell({ version: news.version, problems: error instanceof InputError ? error.message : `This is a fault in trihold, not in your input.\n${String(error)}` });
    }
    onBuilt(news.problems);
  };
  let due: NodeJS.Timeout | undefined;
  const onSave = (): void => {
    tell({ version: news.version, building: true });
    clearTimeout(due);
    due = setTimeout(build, 50);
  };
  watchFile(path, { interval: LOOK_EVERY_MS }, onSave);
  build();

  const site: Site = (name, response) => {
    if (name === '') answer(response, 200, 'text/html').end(page);
    else if (name === 'events') {
      listeners.add(answer(response, 200, 'text/event-stream').on('close', () => listeners.delete(response)));
      tellOne(response);
    }
    return name === '' || name === 'events';
  };
  return { site, close: () => { clearTimeout(due); unwatchFile(path, onSave); watchOcx(undefined); } };
}

function sceneOf(path: string): Scene {
  const ship = readModel(path);
  if (isBare(ship)) return { ...structureScene(bareModel(ship)), notes: [BARE, 'trihold check says what is missing.', ...readingNotes(ship.warnings)] };
  const model = buildModel(ship);
  const scene = shipScene(model, buildLoads(model));
  return { ...scene, notes: [...scene.notes, ...readingNotes(ship.ocx?.warnings ?? [])] };
}

/** A pipe can be read only once, and is left for the model. */
function ocxNamedBy(path: string): string | undefined {
  if (looksLikeOcx(path) || !statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  const text = readYamlText(path);
  return namesOcx(text, path) ? ocxPathOf(ocxFileOf(text, path)) : undefined;
}
