/** "RMSE against rank on ml-100k" gives "rmse-against-rank-on-ml-100k". */
export function fileName(title: string, extension: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["factorlab"];
  return `${words.join("-").slice(0, 80)}.${extension}`;
}
