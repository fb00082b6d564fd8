/** The kernel in `assembly/`, compiled by `tooling/assembly-plugin.ts`, in base64. */
declare module "virtual:factorlab-kernel" {
  export const plain: string;
  /** Needs relaxed SIMD, for its fused multiply-add. */
  export const fused: string;
}
