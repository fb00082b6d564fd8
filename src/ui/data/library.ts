import type { Dataset } from "../../data/dataset.ts";
import type { Summary } from "../../data/summary.ts";
import type { DatasetEntry, DatasetOutline } from "../../storage/dataset-database.ts";
import {
  listDatasets,
  loadActiveId,
  loadDataset,
  loadOutline,
  outlineOf,
  saveActiveId,
} from "../../storage/datasets.ts";
import { sampleInWorker } from "../../workers/reader.ts";

export const SAMPLE_ID = "sample";

export interface LibraryEntry extends DatasetEntry {
  /** Why it could not be stored, if it lasts only for this visit. */
  readonly unsavedBecause?: string;
}

export interface ActiveDataset {
  readonly id: string;
  readonly dataset: Dataset;
}

/** The data sets that the browser would not store. */
export const unsaved = new Map<string, { entry: LibraryEntry; dataset: Dataset; summary: Summary }>();

/** This tab's choice. It holds even where nothing can be stored, or another tab chooses otherwise. */
let chosenId: string | undefined;

/** Oldest first, without the sample. Where storage is forbidden, there is simply nothing in it. */
export async function listEntries(): Promise<LibraryEntry[]> {
  const stored = await listDatasets().catch(() => []);
  const entries = [
    ...stored.filter(({ id }) => !unsaved.has(id)),
    ...Array.from(unsaved.values(), ({ entry }) => entry),
  ];
  return entries.sort((a, b) => a.addedAt - b.addedAt);
}

export async function choose(id: string): Promise<void> {
  chosenId = id;
  if (!unsaved.has(id)) await saveActiveId(id).catch(() => {});
}

export async function activeId(): Promise<string> {
  chosenId ??= await loadActiveId().catch(() => undefined);
  if (!(await listEntries()).some(({ id }) => id === chosenId)) chosenId = SAMPLE_ID;
  return chosenId ?? SAMPLE_ID;
}

export async function openActive(): Promise<ActiveDataset> {
  const id = await activeId();
  const dataset = id === SAMPLE_ID ? undefined : (unsaved.get(id)?.dataset ?? (await loadDataset(id)));
  return dataset ? { id, dataset } : { id: SAMPLE_ID, dataset: (await sampleInWorker()).dataset };
}

/** Null where there is no such data set. */
export async function openOutline(id: string): Promise<DatasetOutline | null> {
  const held = id === SAMPLE_ID ? await sampleInWorker() : unsaved.get(id);
  return held ? outlineOf(held.dataset, held.summary) : ((await loadOutline(id).catch(() => null)) ?? null);
}
