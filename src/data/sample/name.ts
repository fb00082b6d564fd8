/** In a file of its own, so that a page can show it without fetching the generator. */
export const SAMPLE_NAME = "Sample films";
