import { expose } from "comlink";
import { sampleDataset } from "../data/sample.ts";
import { summarise } from "../data/summary.ts";

// Apart from the reader, so that a first visit does not fetch the code for archives and workbooks.
const api = {
  sample() {
    const dataset = sampleDataset();
    return { dataset, summary: summarise(dataset.ratings) };
  },
};
export type SampleApi = typeof api;

expose(api);
